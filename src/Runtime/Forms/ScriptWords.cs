namespace MultipartGen.Forms;

/// <summary>The text that JavaScript makes of a value that is no file. With no file name and no type, it is not a file's content.</summary>
static class ScriptWords
{
    /// <summary>As much of a part as it takes to tell.</summary>
    public const int Longest = 80;

    static readonly SearchValues<byte> NameCharacters = SearchValues.Create(
        "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"u8
    );

    static ReadOnlySpan<byte> Opening => "[object "u8;

    public static bool MayBeginWith(byte first) => first is (byte)'u' or (byte)'n' or (byte)'[';

    public static bool IsNothing(ReadOnlySpan<byte> text) => text.SequenceEqual("undefined"u8) || text.SequenceEqual("null"u8);

    /// <summary>Whether the text is such as [object File], or several of those, which is what an array gives.</summary>
    public static bool IsObject(ReadOnlySpan<byte> text)
    {
        if (!text.StartsWith(Opening))
            return false;
        var name = text[Opening.Length..];
        var rest = name[Math.Max(0, name.IndexOfAnyExcept(NameCharacters))..];
        return rest.Length < name.Length && (rest is [(byte)']'] || rest.StartsWith("],[object "u8));
    }

    public static string NoFile(ReadOnlySpan<byte> text) =>
        $"Expected a file, but got the text '{Utf8Text.Excerpt(text)}'. Append each File or Blob itself to a FormData.";

    public static string Missing(Field field, ReadOnlySpan<byte> text) =>
        $"Required, but sent as the text '{Utf8Text.Excerpt(text)}'. Expected {field.Codec.Expected}.";
}
