namespace MultipartGen.Forms;

/// <summary>Specs call Last-Modified and its like date-times, but HTTP has forms of its own for them (RFC 9110, 5.6.7).</summary>
static class HttpDates
{
    // The one to send, and the two obsolete ones that a recipient must still take.
    static readonly string[] Forms = ["r", "dddd, dd-MMM-yy HH:mm:ss 'GMT'", "ddd MMM d HH:mm:ss yyyy"];

    public static bool TryRead(Field header, string? text, ref Slot slot)
    {
        const DateTimeStyles Styles = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal;
        if (header.Codec is not DateTimeCodec || !DateTimeOffset.TryParseExact(text, Forms, CultureInfo.InvariantCulture, Styles, out var time))
            return false;
        slot.Set(time);
        return true;
    }

    /// <summary>The text of a date-time in a header that HTTP defines as a date, else null.</summary>
    public static string? Write(Field header, in Slot value)
    {
        if (header.Codec is not DateTimeCodec || !value.HasValue)
            return null;
        var isHttpDate =
            header.Name.ToUpperInvariant()
            is "DATE" or "EXPIRES" or "LAST-MODIFIED" or "RETRY-AFTER" or "SUNSET" or "IF-MODIFIED-SINCE" or "IF-UNMODIFIED-SINCE" or "IF-RANGE";
        return isHttpDate ? value.Get<DateTimeOffset>().ToString("r", CultureInfo.InvariantCulture) : null;
    }
}
