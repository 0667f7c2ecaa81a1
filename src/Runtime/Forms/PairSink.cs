namespace MultipartGen.Forms;

/// <summary>Collects escaped pairs, for a query, a URL-encoded body, a path segment, a cookie or a header.</summary>
/// <param name="escapes">False where the text goes out as it is.</param>
sealed class PairSink(bool escapes = true) : FormSink
{
    public List<(string Name, string Value)> Pairs { get; } = [];

    /// <summary>The pairs of one parameter or header, or null when it is not sent.</summary>
    public static PairSink? Of(Field field, in Slot value, bool escapes)
    {
        if (value.State == SlotState.Absent || !field.IsWritten(value, Direction.Neither))
            return null;
        var sink = new PairSink(escapes);
        using var writer = new FormWriter(sink, Direction.Neither);
        writer.Write(field.Name, field, value, field.Spelling);
        return sink;
    }

    public string? OnlyValue(Field field) =>
        Pairs switch
        {
            [] => null,
            [var only] => only.Value,
            _ => throw new ArgumentException($"'{field.Name}' is sent as one value, and its style cannot join these items into one."),
        };

    public override void Text(string name, ReadOnlySpan<byte> text, string? contentType, PartEncoding? encoding) =>
        Pairs.Add(
            (
                Escape(name, null),
                !escapes && MediaTypes.IsJson(contentType) ? AsciiJson(Encoding.UTF8.GetString(text)) : Escape(text, encoding)
            )
        );

    public override void Joined(string name, List<string> items, PartEncoding encoding, bool inPairs)
    {
        var delimiter = encoding.Delimiter;
        var joint = delimiter is ',' or '.' ? null : Escape(delimiter.ToString(), null);
        Pairs.Add((Escape(name, null), Join(name, items, delimiter, inPairs, item => Escape(item, encoding), joint)));
    }

    public string Join(string separator) => string.Join(separator, Pairs.Select(pair => $"{pair.Name}={pair.Value}"));

    // A header holds only ASCII, and JSON can escape the rest.
    static string AsciiJson(string json) =>
        string.Concat(json.Select(unit => unit > '~' ? FormattableString.Invariant($"\\u{(int)unit:x4}") : unit.ToString()));

    string Escape(string text, PartEncoding? encoding) => Escape(Encoding.UTF8.GetBytes(text), encoding);

    string Escape(ReadOnlySpan<byte> text, PartEncoding? encoding)
    {
        if (!escapes)
            return Encoding.UTF8.GetString(text);
        // Even with allowReserved, the characters that would end the value or change its meaning stay escaped.
        var plain = encoding switch
        {
            { Style: Style.Label } => "-_~",
            { AllowReserved: true, Delimiter: not ',' } => "-._~:/?@!$'()*,;=",
            { AllowReserved: true } => "-._~:/?@!$'()*;=",
            _ => "-._~",
        };
        var escaped = new StringBuilder(text.Length);
        foreach (var unit in text)
        {
            if (char.IsAsciiLetterOrDigit((char)unit) || plain.Contains((char)unit, StringComparison.Ordinal))
                escaped.Append((char)unit);
            else
                escaped.Append(CultureInfo.InvariantCulture, $"%{unit:X2}");
        }

        return escaped.ToString();
    }
}
