namespace MultipartGen.Multipart;

/// <summary>Keeps a caller's text from breaking out of the header that it is written in.</summary>
static class HeaderText
{
    public static bool IsName(string name) => MediaTypeSyntax.IsToken(name);

    public static string CheckName(string name) =>
        IsName(name) ? name : throw new ArgumentException($"'{Utf8Text.Excerpt(name)}' is not a header name.");

    public static string CheckValue(string name, string value) =>
        value.AsSpan().ContainsAny('\r', '\n', '\0')
            ? throw new ArgumentException($"The value of the header {name} holds a line break or a NUL.")
            : value;

    /// <summary>Escapes a part's or a file's name as browsers do.</summary>
    public static string EscapeName(string name)
    {
        if (!name.AsSpan().ContainsAny("\"\r\n\\"))
            return name;
        // Browsers leave backslashes alone, but a final one would hide the closing quote from most parsers, and a pair would be halved.
        if (name.EndsWith('\\') || name.Contains(@"\\", StringComparison.Ordinal))
            name = name.Replace(@"\", @"\\", StringComparison.Ordinal);
        return name.Replace("\"", "%22", StringComparison.Ordinal)
            .Replace("\r", "%0D", StringComparison.Ordinal)
            .Replace("\n", "%0A", StringComparison.Ordinal);
    }

    /// <summary>The Content-Disposition of a whole message, which must be ASCII (RFC 6266).</summary>
    public static string Attachment(string fileName)
    {
        var plain = string.Concat(fileName.Select(unit => unit is < ' ' or > '~' or '"' or '\\' or '%' ? '_' : unit));
        return plain == fileName
            ? $"attachment; filename=\"{plain}\""
            : $"attachment; filename=\"{plain}\"; filename*=UTF-8''{Uri.EscapeDataString(fileName)}";
    }
}
