namespace MultipartGen.Forms;

/// <summary>What a part is.</summary>
/// <param name="Action">What to do with its content.</param>
/// <param name="Leaf">The field that takes it, unless a union leaves that open.</param>
/// <param name="Encoding">That field's encoding.</param>
/// <param name="Member">The index of the form's own field that it falls under, or -1.</param>
readonly record struct Route(PartAction Action, Field? Leaf = null, PartEncoding? Encoding = null, int Member = -1)
{
    /// <summary>How many steps of the name are fields that the schema names.</summary>
    public short Known { get; init; }

    /// <summary>Whether the name spells that member in another case.</summary>
    public bool IsOtherCase { get; init; }
}
