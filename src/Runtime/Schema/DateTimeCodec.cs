namespace MultipartGen.Schema;

/// <summary>RFC 3339, and the ISO 8601 forms near it: a space for the T, no seconds, an offset with no colon. Also as Swift and Go print it.</summary>
sealed class DateTimeCodec : ScalarCodec
{
    static readonly SearchValues<byte> Letters = SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"u8);

    internal override string Expected => "a date-time with its offset, such as 2026-03-01T09:30:00Z";

    internal override Type DescribedType => typeof(DateTimeOffset);

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        if (text.Length < 17 || !DateCodec.TryParseDate(text, out var date) || (char)text[10] is not ('T' or 't' or ' ') || text[13] != ':')
            return false;
        var hour = DateCodec.Digits(text[11..13]);
        var minute = DateCodec.Digits(text[14..16]);
        text = text[16..];
        if (
            hour is < 0 or > 23
            || minute is < 0 or > 59
            || !TryParseSeconds(ref text, out var ticks)
            || !TryParseZone(text, out var offset)
        )
            return false;

        ticks += date.DayNumber * TimeSpan.TicksPerDay + (hour * 60 + minute) * TimeSpan.TicksPerMinute;
        var universal = ticks - offset.Ticks;
        if (universal < 0 || universal > DateTime.MaxValue.Ticks)
            return false;
        slot.Set(offset.Duration().TotalHours <= 14 ? new DateTimeOffset(ticks, offset) : new DateTimeOffset(universal, TimeSpan.Zero));
        return true;
    }

    public override ReadOnlySpan<byte> RestorePluses(ReadOnlySpan<byte> text)
    {
        if (!text.Contains((byte)' '))
            return text;
        var restored = text.ToArray();
        var afterMinutes = text.Length - text.TrimStart((byte)' ').Length + "2026-03-01T09:30".Length;
        for (var at = afterMinutes; at < text.Length - 1; at++)
            if (text[at] == ' ' && char.IsAsciiDigit((char)text[at + 1]))
                restored[at] = (byte)'+';
        return restored;
    }

    public override void Format(in Slot slot, ByteBuffer output) => output.Advance(Format(slot.Get<DateTimeOffset>(), output.GetSpan(33)));

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        Span<byte> text = stackalloc byte[33];
        writer.WriteStringValue(text[..Format(slot.Get<DateTimeOffset>(), text)]);
    }

    static int Format(DateTimeOffset value, Span<byte> text)
    {
        // The round-trip format is the fast one: 2026-03-01T09:30:00.0000000+00:00. Its idle zeros are cut.
        value.TryFormat(text, out _, "O", CultureInfo.InvariantCulture);
        var end = text[..27].LastIndexOfAnyExcept((byte)'0') is var last and not 19 ? last + 1 : 19;
        ReadOnlySpan<byte> offset = value.Offset == TimeSpan.Zero ? "Z"u8 : text[27..33];
        offset.CopyTo(text[end..]);
        return end + offset.Length;
    }

    static bool TryParseSeconds(ref ReadOnlySpan<byte> text, out long ticks)
    {
        ticks = 0;
        if (text is not [(byte)':', _, _, ..])
            return true;
        var second = DateCodec.Digits(text[1..3]);
        if (second is < 0 or > 60)
            return false;
        // DateTimeOffset has no leap seconds.
        ticks = Math.Min(second, 59) * TimeSpan.TicksPerSecond;
        text = text[3..];
        if (text is not [(byte)'.', ..])
            return true;
        var count = 1;
        for (var scale = TimeSpan.TicksPerSecond / 10; count < text.Length && char.IsAsciiDigit((char)text[count]); count++, scale /= 10)
            ticks += (text[count] - '0') * scale;
        text = text[count..];
        return count > 1;
    }

    /// <summary>An offset, which may stand apart and then have the zone's name after it. A name alone is no offset: CST is three zones.</summary>
    static bool TryParseZone(ReadOnlySpan<byte> text, out TimeSpan offset)
    {
        if (text is not [(byte)' ', (byte)'+' or (byte)'-', ..])
            return TryParseOffset(text, out offset);
        text = text[1..];
        var space = text.IndexOf((byte)' ');
        return space < 0 ? TryParseOffset(text, out offset) : TryParseOffset(text[..space], out offset) && IsZoneName(text[(space + 1)..]);
    }

    static bool IsZoneName(ReadOnlySpan<byte> name)
    {
        // Go ends time.Now() with a reading of the monotonic clock, as in m=+0.0012.
        var clock = name.IndexOf(" m="u8);
        if (clock >= 0 && ExactNumber.TryParse(name[(clock + " m=".Length)..], out _))
            name = name[..clock];
        // AM, PM and BC would change the time. A zone with no name has its offset again.
        return (name.Length is >= 3 and <= 6 && !name.ContainsAnyExcept(Letters)) || TryParseOffset(name, out _);
    }

    static bool TryParseOffset(ReadOnlySpan<byte> text, out TimeSpan offset)
    {
        offset = default;
        if (text is [(byte)'Z' or (byte)'z'])
            return true;
        if (text is not [(byte)'+' or (byte)'-', _, _, ..] || text is not ([_, _, _] or [_, _, _, _, _] or [_, _, _, (byte)':', _, _]))
            return false;
        var hours = DateCodec.Digits(text[1..3]);
        var minutes = text.Length == 3 ? 0 : DateCodec.Digits(text[^2..]);
        offset = new TimeSpan((hours * 60 + minutes) * TimeSpan.TicksPerMinute * (text[0] == '-' ? -1 : 1));
        return hours is >= 0 and <= 23 && minutes is >= 0 and <= 59;
    }
}
