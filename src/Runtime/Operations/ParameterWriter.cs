namespace MultipartGen.Operations;

/// <summary>Writes parameters through the same writer as a form's fields.</summary>
static class ParameterWriter
{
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
            PairSink.Of(field, value, escapes: field.Spelling?.Style != Style.Cookie)?.Pairs.Select(pair => Cookie(pair.Name, pair.Value)) ?? []
        );

    public static string Cookie(string name, string value) =>
        name.AsSpan().ContainsAny(';', '=') || value.Contains(';', StringComparison.Ordinal)
            ? throw new ArgumentException($"The cookie {name} cannot hold a semicolon, nor its name an equals sign.")
            : $"{name}={value}";

    /// <summary>A query parameter's escaped pairs, joined. Empty when there is nothing to send.</summary>
    public static string Query(Field field, in Slot value)
    {
        if (field.In != Location.QueryString)
            return PairSink.Of(field, value, escapes: true)?.Join("&") ?? "";
        if (!value.HasValue)
            return "";
        return field.Spelling is { ContentTypes: [MediaTypes.UrlEncoded] }
            ? FormWriter.UrlEncoded(field, value, field.Spelling, Direction.Request)
            : PairSink.Of(field, value, escapes: true)!.Pairs[0].Value;
    }

    static string PathValue(Field field, in Slot value)
    {
        var sink = PairSink.Of(field, value, escapes: true);
        return field.Spelling?.Style switch
        {
            Style.Matrix => ";" + sink?.Join(";"),
            Style.Label => "." + sink?.OnlyValue(field),
            _ => sink?.OnlyValue(field) is { Length: > 0 } text
                ? text
                : throw new ArgumentException($"The path parameter '{field.Name}' cannot be empty."),
        };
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
