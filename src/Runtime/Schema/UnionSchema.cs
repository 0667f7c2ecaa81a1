namespace MultipartGen.CompilerServices;

/// <summary>What a union's schema says.</summary>
/// <param name="variants">One field for each case.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnionSchema(Field[] variants)
{
    internal Field[] Variants => variants;

    /// <summary>Whether exactly one variant must match, as in oneOf.</summary>
    public bool Exclusive { get; init; }

    /// <summary>The member whose value is one of a variant's <see cref="Field.Tags"/>.</summary>
    public string? Discriminator { get; init; }

    /// <summary>Where there is no discriminator, a member whose value is a tag too. It only says whose faults to report.</summary>
    public string? Hint { get; init; }

    internal string? TagMember => Discriminator ?? Hint;

    /// <summary>The case in which a client keeps what matches no variant: one past the last for raw JSON.</summary>
    public int Fallback { get; init; } = variants.Length;
}
