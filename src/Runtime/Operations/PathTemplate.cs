namespace MultipartGen.Operations;

/// <summary>A path template as segments of literals and parameters.</summary>
sealed class PathTemplate
{
    public PathTemplate(string text)
    {
        Text = text;
        // Some specs tell operations apart by a fixed query, or by a fragment that is never sent.
        var end = text.AsSpan().IndexOfAny('?', '#');
        FixedQuery = end >= 0 && text[end] == '?' ? text[(end + 1)..].Split('#')[0] : "";
        Segments = [.. (end < 0 ? text : text[..end]).Split('/').Skip(text.StartsWith('/') ? 1 : 0).Select(Parse)];
        Literal = Segments.SelectMany(tokens => tokens).Any(token => token.IsParameter) ? null : ParameterWriter.Path(this, [], []);
    }

    public readonly record struct Token(string Text, bool IsParameter);

    public string Text { get; }

    /// <summary>The escaped path, if it has no parameters.</summary>
    public string? Literal { get; }

    public string FixedQuery { get; }

    public Token[][] Segments { get; }

    static Token[] Parse(string segment)
    {
        var tokens = new List<Token>();
        while (segment.Length > 0)
        {
            var open = segment.IndexOf('{', StringComparison.Ordinal);
            var close = open < 0 ? -1 : segment.IndexOf('}', open);
            var isParameter = open == 0 && close >= 0;
            var literalLength = close < 0 ? segment.Length : open;
            tokens.Add(isParameter ? new(segment[1..close], true) : new(Uri.UnescapeDataString(segment[..literalLength]), false));
            segment = segment[(isParameter ? close + 1 : literalLength)..];
        }

        return [.. tokens];
    }
}
