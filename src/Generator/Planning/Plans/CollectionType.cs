namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A list, a map or a sequence, with what the schema asks of each item.</summary>
internal sealed record CollectionType(Collection Collection, ValuePlan Item) : TypePlan
{
    public override Kind Kind => Collection == Collection.Map ? Kind.Object : Kind.Array;

    public override TypePlan Erased => new CollectionType(Collection, Item.Erased);
}
