using System.Text.Unicode;

namespace MultipartGen.Core;

/// <summary>Small operations on UTF-8 bytes that several parsers share.</summary>
static class Utf8Text
{
    const int LongestExcerpt = 60;

    public static ReadOnlySpan<byte> ByteOrderMark => [0xEF, 0xBB, 0xBF];

    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text)
    {
        while (text is [(byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n', ..])
            text = text[1..];
        while (text is [.., (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n'])
            text = text[..^1];
        return text;
    }

    public static int CountCodePoints(ReadOnlySpan<byte> text)
    {
        if (Ascii.IsValid(text))
            return text.Length;
        var count = 0;
        foreach (var unit in text)
            count += (unit & 0xC0) != 0x80 ? 1 : 0;
        return count;
    }

    /// <summary>For names and headers, which have no charset. Latin-1 keeps every byte where UTF-8 cannot.</summary>
    public static string DecodeLoosely(ReadOnlySpan<byte> bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);

    /// <summary>The start of some text, fit for a message.</summary>
    public static string Excerpt(ReadOnlySpan<byte> text) =>
        Excerpt(Encoding.UTF8.GetString(text[..Math.Min(text.Length, LongestExcerpt * 4 + 4)]));

    public static string Excerpt(string text)
    {
        var excerpt = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (excerpt.Length >= LongestExcerpt)
                return excerpt.Append("...").ToString();
            excerpt.Append(Rune.IsControl(rune) ? $"\\x{rune.Value:x2}" : rune.ToString());
        }

        return excerpt.ToString();
    }

    /// <summary>Decodes <c>%XX</c>, and keeps a stray percent sign as browsers do. Gives the length written.</summary>
    public static int PercentDecode(ReadOnlySpan<byte> source, Span<byte> target, bool plusIsSpace)
    {
        var length = 0;
        for (var i = 0; i < source.Length; i++)
        {
            var next = source[i];
            if (next == '%' && TryReadHex(source[(i + 1)..], out var decoded))
            {
                next = decoded;
                i += 2;
            }
            else if (next == '+' && plusIsSpace)
                next = (byte)' ';
            target[length++] = next;
        }

        return length;
    }

    public static bool TryReadHex(ReadOnlySpan<byte> digits, out byte value)
    {
        var valid = digits.Length >= 2 && char.IsAsciiHexDigit((char)digits[0]) && char.IsAsciiHexDigit((char)digits[1]);
        value = valid ? (byte)(Nibble(digits[0]) << 4 | Nibble(digits[1])) : default;
        return valid;

        static int Nibble(byte digit) => digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10;
    }
}
