namespace MultipartGen.Generator.Documents;

internal enum NodeKind
{
    Null,
    Boolean,
    Number,
    String,
    Sequence,
    Mapping,
}
