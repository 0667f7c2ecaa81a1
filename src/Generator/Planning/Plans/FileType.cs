namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A file.</summary>
/// <param name="WithHeaders">The generated subclass that has its part's declared headers, if there are any.</param>
internal sealed record FileType(TypeName? WithHeaders = null) : TypePlan
{
    public override Kind Kind => Kind.File;
}
