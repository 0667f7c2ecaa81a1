namespace MultipartGen;

/// <summary>Writes parameters and headers through the same writer as a form's fields.</summary>
static class ParameterWriter
{
    /// <summary>The header's value, or null when there is none to send.</summary>
    public static string? Header(Field field, in Slot value) =>
        Pairs(field, value, escapes: false) is { Pairs: [var (_, text), ..] }
            ? HeaderText.CheckValue(field.Name, field.Spelling is { IsJson: true } ? AsciiJson(text) : text)
            : null;

    public static string Path(PathTemplate template, Field[] parameters, ReadOnlySpan<Slot> row)
    {
        var path = new StringBuilder();
        foreach (var segment in template.Segments)
        {
            var start = path.Append('/').Length;
            foreach (var token in segment)
            {
                var index = token.IsParameter
                    ? Array.FindIndex(parameters, field => field.In == Location.Path && field.Name == token.Text)
                    : -1;
                path.Append(index < 0 ? EscapeLiteral(token.Text) : PathValue(parameters[index], row[index]));
            }

            // Servers and proxies resolve dot segments, escaped or not, and the call would reach another resource.
            if (
                path.Length - start <= 6
                && Uri.UnescapeDataString(path.ToString(start, path.Length - start)) is "." or ".."
                && Array.Exists(segment, token => token.IsParameter)
            )
                throw new ArgumentException($"A path parameter of {template.Text} cannot be '.' or '..'.");
        }

        return path.ToString();
    }

    /// <summary>The escaped pairs of a query or cookie parameter, joined. Empty when there is nothing to send.</summary>
    public static string Joined(Field field, in Slot value, string separator)
    {
        if (field.In != Location.QueryString)
            return Pairs(field, value, escapes: true)?.Join(separator) ?? "";
        if (!value.HasValue)
            return "";
        return field.Spelling is { ContentTypes: [MediaTypes.UrlEncoded] }
            ? FormWriter.UrlEncoded(field, value, field.Spelling, Direction.Request)
            : Pairs(field, value, escapes: true)!.Pairs[0].Value;
    }

    static string PathValue(Field field, in Slot value)
    {
        var sink = Pairs(field, value, escapes: true);
        var text = sink is { Pairs: [var (_, first), ..] } ? first : "";
        return field.Spelling?.Style switch
        {
            Style.Matrix => ";" + sink?.Join(";"),
            Style.Label => "." + text,
            _ => text.Length > 0 ? text : throw new ArgumentException($"The path parameter '{field.Name}' cannot be empty."),
        };
    }

    static PairSink? Pairs(Field field, in Slot value, bool escapes)
    {
        if (value.State == SlotState.Absent || !field.IsWritten(value, Direction.Neither))
            return null;
        var sink = new PairSink(escapes);
        using var writer = new FormWriter(sink, Direction.Neither);
        writer.Write(field.Name, field, value, field.Spelling);
        return sink;
    }

    // A header holds only ASCII, and JSON can escape the rest.
    static string AsciiJson(string json) =>
        string.Concat(json.Select(unit => unit > '~' ? FormattableString.Invariant($"\\u{(int)unit:x4}") : unit.ToString()));

    static string EscapeLiteral(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.IsAscii && "!$&'()*+,;=:@".Contains((char)rune.Value, StringComparison.Ordinal)
                        ? rune.ToString()
                        : Uri.EscapeDataString(rune.ToString())
                )
        );
}
