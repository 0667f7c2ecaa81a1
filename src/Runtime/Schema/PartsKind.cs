namespace MultipartGen.Schema;

enum PartsKind : byte
{
    List,
    Sequence,
    Reader,
}
