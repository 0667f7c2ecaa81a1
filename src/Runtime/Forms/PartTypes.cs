namespace MultipartGen.Forms;

/// <summary>Part types as strings. The ones that clients put on every part are not allocated again.</summary>
static class PartTypes
{
    static readonly string[] Usual =
    [
        MediaTypes.OctetStream,
        "text/plain; charset=utf-8",
        MediaTypes.Json,
        "text/plain",
        "image/jpeg",
        "image/png",
        "application/pdf",
    ];

    public static string Text(ReadOnlySpan<byte> type)
    {
        foreach (var usual in Usual)
            if (Ascii.Equals(type, usual))
                return usual;
        return PartHead.Value(type);
    }
}
