using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The declaration of a record, or with <see cref="FileSlot"/> of a file with typed part headers.</summary>
internal sealed record ModelPlan(string Name, Preface Preface, EquatableArray<MemberPlan> Members, ObjectTable Table)
{
    public TypePlan? Base { get; init; }

    /// <summary>The discriminator that a record of a hierarchy gives itself.</summary>
    public OwnTag? Tag { get; init; }

    /// <summary>The record's subtypes and itself, the most derived first, if it has any.</summary>
    public UnionTable? Subtypes { get; init; }
    public int? FileSlot { get; init; }
}
