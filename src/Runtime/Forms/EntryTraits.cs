namespace MultipartGen.Forms;

[Flags]
enum EntryTraits : byte
{
    None = 0,
    PercentEncoded = 1,

    /// <summary>A plus stands for a space. Alone, it says that the text was decoded so.</summary>
    PlusIsSpace = 2,

    /// <summary>Spaces around joined items mean nothing, as in a header.</summary>
    Padded = 4,

    /// <summary>The sender gave it a JSON content type.</summary>
    Json = 8,

    /// <summary>Its Content-Transfer-Encoding could not be undone.</summary>
    Garbled = 16,
    UrlEncoded = PercentEncoded | PlusIsSpace,
}
