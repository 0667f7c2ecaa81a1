using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text.Unicode;

namespace MultipartGen.Multipart;

/// <summary>Decodes a name in a part header: RFC 8187, RFC 2047, or a browser's and Go's escapes.</summary>
static class HeaderWords
{
    public static bool IsPlain(ReadOnlySpan<byte> value) => PlainLength(value) == value.Length;

    /// <summary>How much of the text is printable ASCII that begins no escape.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PlainLength(ReadOnlySpan<byte> text)
    {
        // Most names end within one vector, and are too short for a call of the platform's search to pay.
        var stops = Vector128.IsHardwareAccelerated && text.Length >= Vector128<byte>.Count ? Stops(Vector128.Create(text)) : 0;
        if (stops != 0)
            return BitOperations.TrailingZeroCount(stops);
        var length = 0;
        while (length < text.Length && (char)text[length] is >= ' ' and <= '~' and not ('"' or '%' or '\\' or '='))
            length++;
        return length;
    }

    public static string Decode(ReadOnlySpan<byte> value, ReadOnlySpan<byte> extended, string? formCharset)
    {
        if (!extended.IsEmpty && DecodeExtended(extended) is { } preferred)
            return preferred;
        if (IsPlain(value))
            return Encoding.UTF8.GetString(value);
        if (DecodeWords(value) is { } words)
            return words;
        var text =
            formCharset is not null && !Utf8.IsValid(value) && InCharset(value.ToArray(), formCharset) is { } legacy
                ? legacy
                : PartHead.Text(value);
        return Unescape(text);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static uint Stops(Vector128<byte> text) =>
        (
            Vector128.LessThan(text, Vector128.Create((byte)' '))
            | Vector128.GreaterThan(text, Vector128.Create((byte)'~'))
            | Vector128.Equals(text, Vector128.Create((byte)'"'))
            | Vector128.Equals(text, Vector128.Create((byte)'%'))
            | Vector128.Equals(text, Vector128.Create((byte)'\\'))
            | Vector128.Equals(text, Vector128.Create((byte)'='))
        ).ExtractMostSignificantBits();

    static string Unescape(string text)
    {
        var result = new StringBuilder(text.Length);
        for (var rest = text.AsSpan(); !rest.IsEmpty;)
        {
            // Any other backslash is part of a Windows path, and any other percent sign is itself.
            var (next, length) = rest switch
            {
                ['\\', '"' or '\\', ..] => (rest[1], 2),
                ['%', '2', '2', ..] => ('"', 3),
                ['%', '0', 'D', ..] => ('\r', 3),
                ['%', '0', 'A', ..] => ('\n', 3),
                _ => (rest[0], 1),
            };
            result.Append(next);
            rest = rest[length..];
        }

        return result.ToString();
    }

    static string? DecodeExtended(ReadOnlySpan<byte> value)
    {
        var first = value.IndexOf((byte)'\'');
        var second = value[(first + 1)..].IndexOf((byte)'\'');
        if (first < 0 || second < 0)
            return null;
        var bytes = new byte[value.Length];
        var length = Utf8Text.PercentDecode(value[(first + second + 2)..], bytes, plusIsSpace: false);
        return InCharset(bytes.AsMemory(0, length), first == 0 ? null : Encoding.ASCII.GetString(value[..first]));
    }

    static string? DecodeWords(ReadOnlySpan<byte> value)
    {
        if (!value.StartsWith("=?"u8) || !value.EndsWith("?="u8))
            return null;
        using var bytes = new ByteBuffer();
        string? charset = null;
        foreach (var word in Encoding.Latin1.GetString(value).Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (word.Split('?') is not ["=", var name, ("B" or "b" or "Q" or "q") and var method, var text, "="])
                return null;
            charset = name;
            ITransferDecoder decoder = method is "B" or "b" ? new Base64Decoder() : new QuotedPrintableDecoder();
            if (
                !decoder.Decode(
                    Encoding.Latin1.GetBytes(method is "B" or "b" ? text : text.Replace("_", "=20", StringComparison.Ordinal)),
                    bytes
                ) || !decoder.Finish(bytes)
            )
                return null;
        }

        return InCharset(bytes.Memory, charset);
    }

    static string? InCharset(ReadOnlyMemory<byte> bytes, string? charset) =>
        Charsets.ToUtf8(ref bytes, charset) is null ? Encoding.UTF8.GetString(bytes.Span) : null;
}
