namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A multipart body that the handler reads itself.</summary>
internal sealed record PartReaderType : TypePlan
{
    public override Kind Kind => Kind.Any;
}
