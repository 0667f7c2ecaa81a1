namespace MultipartGen.Forms;

sealed class MultipartSink(MultipartWriter writer) : FormSink
{
    public override bool HasTypes => true;

    public MultipartWriter Writer => writer;

    public override void Text(string name, ReadOnlySpan<byte> text, string? contentType, PartEncoding? encoding) =>
        writer.AddField(name, contentType is null ? text : Charsets.FromUtf8(text, contentType), contentType);

    public override void Joined(string name, List<string> items, PartEncoding encoding, bool inPairs) =>
        writer.AddField(name, Encoding.UTF8.GetBytes(Join(name, items, encoding.Delimiter, inPairs, item => item)), null);

    public override void File(string name, FilePart file, PartEncoding? encoding, FileCodec? codec) =>
        writer.AddFile(FileParts.Outgoing(name, file, encoding, codec));
}
