using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>What the runtime is told of a union, or of a record's subtypes.</summary>
internal sealed record UnionTable(EquatableArray<FieldPlan> Variants)
{
    public bool Exclusive { get; init; }
    public string? Discriminator { get; init; }

    /// <summary>The member whose constants show which variant was meant, where there is no discriminator.</summary>
    public string? Hint { get; init; }

    /// <summary>The variant that keeps what matches no other, where no case for raw JSON does.</summary>
    public int? Fallback { get; init; }
}
