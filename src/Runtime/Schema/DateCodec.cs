namespace MultipartGen.Schema;

sealed class DateCodec : ScalarCodec
{
    internal override string Expected => "a date such as 2026-03-01";

    internal override Type DescribedType => typeof(DateOnly);

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        if (text.Length != 10 || !TryParseDate(text, out var date))
            return false;
        slot.Set(date);
        return true;
    }

    public override void Format(in Slot slot, ByteBuffer output) => FormatInvariant(slot.Get<DateOnly>(), output, "O");

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        Span<byte> text = stackalloc byte[10];
        slot.Get<DateOnly>().TryFormat(text, out _, "O", CultureInfo.InvariantCulture);
        writer.WriteStringValue(text);
    }

    public static bool TryParseDate(ReadOnlySpan<byte> text, out DateOnly date)
    {
        var year = Digits(text[..4]);
        var month = Digits(text[5..7]);
        var day = Digits(text[8..10]);
        var valid =
            text[4] == '-'
            && text[7] == '-'
            && year >= 1
            && month is >= 1 and <= 12
            && day >= 1
            && day <= DateTime.DaysInMonth(year, month);
        date = valid ? new(year, month, day) : default;
        return valid;
    }

    /// <summary>The value of a few digits, or -1.</summary>
    public static int Digits(ReadOnlySpan<byte> text)
    {
        var value = 0;
        foreach (var digit in text)
        {
            if (!char.IsAsciiDigit((char)digit))
                return -1;
            value = value * 10 + digit - '0';
        }

        return value;
    }
}
