namespace MultipartGen;

/// <summary>Writes parameters and headers through the same writer as a form's fields.</summary>
static class ParameterWriter
{
    /// <summary>The header's value, or null when there is none to send.</summary>
    public static string? Header(Field field, in Slot value) =>
        OnlyValue(field, Pairs(field, value, escapes: false)) is { } text ? HeaderText.CheckValue(field.Name, text) : null;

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

    /// <summary>A cookie parameter's pairs, joined. Empty when there is nothing to send.</summary>
    public static string Cookies(Field field, in Slot value) =>
        string.Join(
            "; ",
            Pairs(field, value, escapes: field.Spelling?.Style != Style.Cookie)?.Pairs.Select(pair => Cookie(pair.Name, pair.Value)) ?? []
        );

    public static string Cookie(string name, string value) =>
        name.AsSpan().ContainsAny(';', '=') || value.Contains(';', StringComparison.Ordinal)
            ? throw new ArgumentException($"The cookie {name} cannot hold a semicolon, nor its name an equals sign.")
            : $"{name}={value}";

    /// <summary>A query parameter's escaped pairs, joined. Empty when there is nothing to send.</summary>
    public static string Query(Field field, in Slot value)
    {
        if (field.In != Location.QueryString)
            return Pairs(field, value, escapes: true)?.Join("&") ?? "";
        if (!value.HasValue)
            return "";
        return field.Spelling is { ContentTypes: [MediaTypes.UrlEncoded] }
            ? FormWriter.UrlEncoded(field, value, field.Spelling, Direction.Request)
            : Pairs(field, value, escapes: true)!.Pairs[0].Value;
    }

    static string PathValue(Field field, in Slot value)
    {
        var sink = Pairs(field, value, escapes: true);
        return field.Spelling?.Style switch
        {
            Style.Matrix => ";" + sink?.Join(";"),
            Style.Label => "." + OnlyValue(field, sink),
            _ => OnlyValue(field, sink) is { Length: > 0 } text
                ? text
                : throw new ArgumentException($"The path parameter '{field.Name}' cannot be empty."),
        };
    }

    static string? OnlyValue(Field field, PairSink? sink) =>
        sink?.Pairs switch
        {
            null or [] => null,
            [var only] => only.Value,
            _ => throw new ArgumentException($"'{field.Name}' is sent as one value, and its style cannot join these items into one."),
        };

    static PairSink? Pairs(Field field, in Slot value, bool escapes)
    {
        if (value.State == SlotState.Absent || !field.IsWritten(value, Direction.Neither))
            return null;
        var sink = new PairSink(escapes);
        using var writer = new FormWriter(sink, Direction.Neither);
        writer.Write(field.Name, field, value, field.Spelling);
        return sink;
    }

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
