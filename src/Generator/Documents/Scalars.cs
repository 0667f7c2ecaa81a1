using System.Globalization;

namespace MultipartGen.Generator.Documents;

/// <summary>The core schema of YAML 1.2, in which <c>no</c>, <c>12:30</c> and <c>2026-01-01</c> are strings.</summary>
internal static class Scalars
{
    /// <summary>The kind of an unquoted scalar. JSON has no <c>.inf</c> or <c>.nan</c>, so those stay strings.</summary>
    public static NodeKind KindOf(string text) =>
        text switch
        {
            "" or "~" or "null" or "Null" or "NULL" => NodeKind.Null,
            "true" or "True" or "TRUE" or "false" or "False" or "FALSE" => NodeKind.Boolean,
            _ => IsDecimal(text) || ParseHexOrOctal(text) is not null ? NodeKind.Number : NodeKind.String,
        };

    public static string ToJsonNumber(string text)
    {
        if (ParseHexOrOctal(text) is { } value)
            return value.ToString(CultureInfo.InvariantCulture);

        var start = SkipSign(text, 0);
        var end = SkipDigits(text, start);
        var whole = text[start..end].TrimStart('0');
        if (At(text, end) == '.' && !IsDigit(At(text, end + 1)))
            end++;
        return (At(text, 0) == '-' ? "-" : "") + (whole.Length == 0 ? "0" : whole) + text[end..];
    }

    static bool IsDecimal(string text)
    {
        var start = SkipSign(text, 0);
        var end = SkipDigits(text, start);
        if (end == start && !(At(text, end) == '.' && IsDigit(At(text, end + 1))))
            return false;
        if (At(text, end) == '.')
            end = SkipDigits(text, end + 1);
        if (At(text, end) is not ('e' or 'E'))
            return end == text.Length;

        var exponent = SkipSign(text, end + 1);
        return exponent < text.Length && SkipDigits(text, exponent) == text.Length;
    }

    // Past 64 bits such a scalar is a hash or an address that its author forgot to quote.
    static ulong? ParseHexOrOctal(string text)
    {
        if (text is not ['0', 'x' or 'o', _, ..])
            return null;

        var radix = text[1] == 'x' ? 16u : 8u;
        ulong value = 0;
        for (var i = 2; i < text.Length; i++)
        {
            var digit = Uri.IsHexDigit(text[i]) ? (uint)Uri.FromHex(text[i]) : radix;
            if (digit >= radix || value > ulong.MaxValue / radix)
                return null;
            value = (value * radix) + digit;
        }

        return value;
    }

    static int SkipSign(string text, int index) => At(text, index) is '+' or '-' ? index + 1 : index;

    static int SkipDigits(string text, int index)
    {
        while (IsDigit(At(text, index)))
            index++;
        return index;
    }

    static bool IsDigit(char character) => character is >= '0' and <= '9';

    static char At(string text, int index) => index < text.Length ? text[index] : '\0';
}
