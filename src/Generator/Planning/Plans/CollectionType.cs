namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A list, a map or a sequence, with what the schema asks of each item.</summary>
internal sealed record CollectionType(Collection Collection, ValuePlan Item) : TypePlan
{
    public override Kind Kind => Collection == Collection.Map ? Kind.Object : Kind.Array;

    // Comparing a sequence would use it up.
    public override bool IsEqualByReference => Collection != Collection.Sequence;

    public override TypePlan Erased => new CollectionType(Collection, Item.Erased);
}
