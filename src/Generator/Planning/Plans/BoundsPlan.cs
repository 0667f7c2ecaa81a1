using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The bounds that typed code checks. A count is of an array's items or of an object's members.</summary>
internal sealed record BoundsPlan
{
    public EquatableArray<NumberBound> Numbers { get; init; }
    public long? MinLength { get; init; }
    public long? MaxLength { get; init; }
    public string? Pattern { get; init; }
    public string? Format { get; init; }
    public long? MinCount { get; init; }
    public long? MaxCount { get; init; }
}
