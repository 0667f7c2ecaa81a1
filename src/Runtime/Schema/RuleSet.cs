namespace MultipartGen.CompilerServices;

/// <summary>The schemas of one spec that types cannot express. A <c>$ref</c> in them is an index into the set.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RuleSet
{
    readonly Rule[] rules;

    /// <summary>Reads a JSON array of schemas.</summary>
    public RuleSet(ReadOnlySpan<byte> json) => rules = [.. JsonText.Parse(json).EnumerateArray().Select(schema => new Rule(schema, this, isShared: true))];

    /// <summary>The schema at an index.</summary>
    public Rule this[int index] => rules[index];
}
