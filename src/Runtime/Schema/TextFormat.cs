namespace MultipartGen.Schema;

/// <summary>A format of strings. The generator's <c>TextFormats</c> lists the same names.</summary>
sealed class TextFormat(string name, string expected, TextFormat.Test fits)
{
    const int BytesPerStep = 16;

    static readonly TextFormat[] All =
    [
        new("email", "an email address", (text, _) => AddressSyntax.IsEmail(text)),
        new("hostname", "a host name", (text, _) => AddressSyntax.IsHostName(text)),
        new("ipv4", "an IPv4 address", (text, _) => AddressSyntax.IsIPv4(text)),
        new("ipv6", "an IPv6 address", (text, _) => AddressSyntax.IsIPv6(text)),
        new("uri", "an absolute URI", (text, _) => UriSyntax.IsUri(text)),
        new("uri-reference", "a URI or a relative reference", (text, _) => UriSyntax.IsReference(text)),
        new("time", "a time with an offset, such as 09:30:00Z", (text, _) => TimeSyntax.IsTime(text)),
        new("duration", "a duration such as P1DT12H", (text, _) => TimeSyntax.IsDuration(text)),
        // These have types of their own, so only a rule meets them as text.
        Of("date", new DateCodec()),
        Of("date-time", new DateTimeCodec()),
        Of("uuid", new UuidCodec()),
    ];

    public delegate bool Test(ReadOnlySpan<byte> text, CodecContext context);

    public string Name => name;

    public static TextFormat? Find(string? name) => Array.Find(All, format => format.Name == name);

    /// <summary>Text of another format is a fault where formats are enforced. Elsewhere it is only noted.</summary>
    public bool Check(ReadOnlySpan<byte> text, CodecContext context)
    {
        context.Spend(text.Length / BytesPerStep);
        if (fits(text, context))
            return true;
        if (context.Mode.Settings.CheckFormats)
            return !context.GivesUp && context.Fail($"Expected {expected}, but got '{Utf8Text.Excerpt(text)}'.");
        context.MissedFormat = true;
        return true;
    }

    static TextFormat Of(string name, ScalarCodec codec) =>
        new(name, codec.Expected, (text, context) =>
        {
            Slot unused = default;
            return codec.TryParse(text, ref unused, context);
        });
}
