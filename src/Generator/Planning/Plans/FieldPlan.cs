using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A named value as the runtime is told of it: a member, a parameter, a header or a union's variant.</summary>
internal sealed record FieldPlan(string Name, ValuePlan Value, bool Required = false)
{
    /// <summary>A required value never falls back on its default.</summary>
    public JsonValue? Default => Required ? null : Value.Default;

    public Location In { get; init; }
    public EncodingPlan? Spelling { get; init; }

    /// <summary>The discriminator values that choose a variant. One with none at all is chosen by any other value.</summary>
    public EquatableArray<string>? Tags { get; init; }
}
