namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The parts of a form that has no usable schema, each as a file.</summary>
/// <param name="IsLive">Whether they are handed over as they arrive.</param>
internal sealed record PartsType(bool IsLive) : TypePlan
{
    public override Kind Kind => Kind.Array;

    public override bool IsEqualByReference => !IsLive;

    public override TypePlan Erased => new CollectionType(IsLive ? Collection.Sequence : Collection.List, ValuePlan.File);
}
