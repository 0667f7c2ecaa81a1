namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A closed set of cases.</summary>
internal sealed record UnionType(TypeName Name) : NamedType(Name)
{
    public override Kind Kind => Kind.Union;
}
