using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>What the runtime is told of an object's schema.</summary>
internal sealed record ObjectTable(EquatableArray<FieldPlan> Fields)
{
    /// <summary>The map that collects other members.</summary>
    public CollectionType? Additional { get; init; }
    public bool Closed { get; init; }
    public bool StreamsFiles { get; init; }
    public RuleId? Rule { get; init; }
}
