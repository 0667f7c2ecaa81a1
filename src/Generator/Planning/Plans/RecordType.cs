namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A record. With subtypes, a discriminator says which of them a value is.</summary>
internal sealed record RecordType(TypeName Name, bool HasSubtypes = false) : NamedType(Name)
{
    public override Kind Kind => Kind.Object;
}
