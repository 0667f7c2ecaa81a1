using System.Text.Unicode;

namespace MultipartGen.Core;

/// <summary>Brings text to UTF-8: by its declared charset, else its byte-order mark, else the form's charset, else as it is.</summary>
static class Charsets
{
    /// <summary>An encoding that throws on bytes that it cannot read, or null for an unknown name.</summary>
    public static Encoding? Find(string name)
    {
        name = Canonical(name);
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(
                name,
                EncoderFallback.ExceptionFallback,
                DecoderFallback.ExceptionFallback
            ) ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Gives what is wrong with the text, or null when <paramref name="text"/> now holds valid UTF-8.</summary>
    public static string? ToUtf8(ref ReadOnlyMemory<byte> text, string? declared, string? fallback = null)
    {
        var bytes = text.Span;
        var (marked, markLength) = bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => ("utf-8", 3),
            [0xFF, 0xFE, ..] => ("utf-16", 2),
            [0xFE, 0xFF, ..] => ("utf-16be", 2),
            _ => (null, 0),
        };
        var charset = declared ?? marked ?? fallback;
        if (marked is not null && Canonical(charset!).StartsWith(marked[..5], StringComparison.OrdinalIgnoreCase))
        {
            charset = marked;
            text = text[markLength..];
            bytes = text.Span;
        }

        if (charset is null || charset.Equals("utf-8", StringComparison.OrdinalIgnoreCase))
            return Utf8.IsValid(bytes) ? null : "The text is not valid UTF-8. Send it as UTF-8, or name its charset.";
        if (Find(charset) is not { } encoding)
            return $"The charset '{Utf8Text.Excerpt(charset)}' is not known. Send the text as UTF-8.";
        try
        {
            text = Encoding.UTF8.GetBytes(encoding.GetString(bytes));
            return null;
        }
        catch (DecoderFallbackException)
        {
            return $"The text is not valid {encoding.WebName}.";
        }
    }

    /// <summary>UTF-8 text in the charset that a media type names.</summary>
    public static ReadOnlySpan<byte> FromUtf8(ReadOnlySpan<byte> text, string contentType) =>
        OtherThanUtf8(contentType) is { } encoding ? encoding.GetBytes(Encoding.UTF8.GetString(text)) : text;

    public static Encoding? OtherThanUtf8(string contentType) =>
        MediaTypes.Charset(contentType) is { } name and not "utf-8" ? Find(name) : null;

    static string Canonical(string name) => name.Equals("utf8", StringComparison.OrdinalIgnoreCase) ? "utf-8" : name;
}
