namespace MultipartGen.Forms;

/// <summary>Says what a file's part is to the multipart writer, which knows no schema.</summary>
static class FileParts
{
    /// <summary>The type is the caller's, else the spec's if it names one, else the extension's.</summary>
    public static OutgoingFile Outgoing(string name, FilePart file, PartEncoding? encoding = null, FileCodec? codec = null) =>
        new(
            name,
            file.RawFileName,
            file.DeclaredType ?? encoding?.TypeFor(file) ?? file.ContentType,
            codec?.HeadersOf(file) ?? file.OwnHeaders,
            file.Source,
            file
        );
}
