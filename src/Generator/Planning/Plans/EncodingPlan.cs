using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>How a parameter or a part is spelled, or for a whole form, how its parts are.</summary>
internal sealed record EncodingPlan
{
    public string? Name { get; init; }
    public Style Style { get; init; }
    public bool Explode { get; init; }
    public bool AllowReserved { get; init; }
    public EquatableArray<string> ContentTypes { get; init; }
    public EquatableArray<EncodingPlan> Parts { get; init; }
    public EncodingPlan? Items { get; init; }
}
