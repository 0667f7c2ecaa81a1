namespace MultipartGen.Schema;

/// <summary>RFC 3339's time of day and duration.</summary>
static class TimeSyntax
{
    const int MinutesInDay = 24 * 60;

    public static bool IsTime(ReadOnlySpan<byte> text)
    {
        if (text.Length < "00:00:00Z".Length || text[5] != ':' || MinutesOf(text[..5]) is not { } minutes)
            return false;
        var second = NumberOf(text[6..8]);
        var rest = text[8..];
        if (rest[0] == '.' && CountDigits(rest[1..]) is > 0 and var digits)
            rest = rest[(digits + 1)..];
        if (OffsetOf(rest) is not { } offset)
            return false;
        // A leap second ends a day of UTC.
        return second < 60 || (second == 60 && (minutes - offset + MinutesInDay) % MinutesInDay == MinutesInDay - 1);
    }

    public static bool IsDuration(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'P', .. var rest])
            return false;
        var divider = rest.IndexOf((byte)'T');
        if (divider < 0)
            return HasUnits(rest, "YMD"u8) || HasUnits(rest, "W"u8);
        return (divider == 0 || HasUnits(rest[..divider], "YMD"u8)) && HasUnits(rest[(divider + 1)..], "HMS"u8);
    }

    /// <summary>One whole number or more, each with its unit. The units come in order, and none is left out between two.</summary>
    static bool HasUnits(ReadOnlySpan<byte> text, ReadOnlySpan<byte> units)
    {
        var last = -1;
        while (!text.IsEmpty)
        {
            var digits = CountDigits(text);
            var unit = digits > 0 && digits < text.Length ? units.IndexOf(text[digits]) : -1;
            if (unit < 0 || (last >= 0 && unit != last + 1))
                return false;
            last = unit;
            text = text[(digits + 1)..];
        }

        return last >= 0;
    }

    static int? OffsetOf(ReadOnlySpan<byte> text) =>
        text switch
        {
            [(byte)'Z' or (byte)'z'] => 0,
            [(byte)'+', .. var ahead] => MinutesOf(ahead),
            [(byte)'-', .. var behind] => -MinutesOf(behind),
            _ => null,
        };

    static int? MinutesOf(ReadOnlySpan<byte> text) =>
        text is [_, _, (byte)':', _, _] && NumberOf(text[..2]) is < 24 and var hours && NumberOf(text[3..]) is < 60 and var minutes
            ? hours * 60 + minutes
            : null;

    static int? NumberOf(ReadOnlySpan<byte> pair) => CountDigits(pair) == 2 ? (pair[0] - '0') * 10 + (pair[1] - '0') : null;

    static int CountDigits(ReadOnlySpan<byte> text) =>
        text.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and var end ? end : text.Length;
}
