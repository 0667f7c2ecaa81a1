namespace MultipartGen.Multipart;

/// <summary>A delimiter counts only as a whole line: text that merely begins like one is data.</summary>
static class DelimiterLine
{
    public const int LongestPadding = 64;

    /// <summary>Like <see cref="DelimiterSearch.Find"/>, but from the CR where that belongs to the line.</summary>
    public static int Find(ReadOnlySpan<byte> block, int from, ReadOnlySpan<byte> delimiter, LineEnds ends)
    {
        var at = DelimiterSearch.Find(block, from, delimiter);
        if (ends != LineEnds.CrLf)
            return at;
        var afterReturn = at < 0 ? block.Length : at;
        return afterReturn > from && block[afterReturn - 1] == '\r' ? afterReturn - 1 : at;
    }

    /// <summary>Judges text that begins with the line break before a possible delimiter, and gives the length of both.</summary>
    public static LineKind Classify(ReadOnlySpan<byte> text, ReadOnlySpan<byte> delimiter, LineEnds ends, bool atEnd, out int length)
    {
        length = 0;
        var followsReturn = text is [(byte)'\r', ..];
        var rest = followsReturn ? text[1..] : text;
        if (rest.Length < delimiter.Length)
            return delimiter.StartsWith(rest) ? LineKind.Undecided : LineKind.Data;
        if (!rest.StartsWith(delimiter))
            return LineKind.Data;
        rest = rest[delimiter.Length..];
        if (rest is [(byte)'-'])
            return LineKind.Undecided;
        var closing = rest is [(byte)'-', (byte)'-', ..];
        if (closing)
            rest = rest[2..];
        for (var padding = 0; padding < LongestPadding && rest is [(byte)' ' or (byte)'\t', ..]; padding++)
            rest = rest[1..];

        length = text.Length - rest.Length;
        var kind = closing ? EndOfClosing(rest, ends, atEnd) : EndOfDelimiter(rest, ends, ref length);
        return ends == LineEnds.CrLf && !followsReturn && kind > LineKind.Undecided ? LineKind.Mixed : kind;
    }

    static LineKind EndOfDelimiter(ReadOnlySpan<byte> rest, LineEnds ends, ref int length)
    {
        switch (rest)
        {
            case [(byte)'\r', (byte)'\n', ..]:
                length += 2;
                return ends == LineEnds.Lf ? LineKind.Mixed : LineKind.Delimiter;
            case [(byte)'\n', ..]:
                length++;
                return ends == LineEnds.CrLf ? LineKind.Mixed : LineKind.BareDelimiter;
            case [] or [(byte)'\r']:
                return LineKind.Undecided;
            default:
                return LineKind.Data;
        }
    }

    static LineKind EndOfClosing(ReadOnlySpan<byte> rest, LineEnds ends, bool atEnd) =>
        rest switch
        {
            [] => atEnd ? LineKind.Closing : LineKind.Undecided,
            // The last part may then end in a CR that is not its own.
            [(byte)'\r', ..] when ends == LineEnds.Lf => LineKind.Mixed,
            [(byte)'\r' or (byte)'\n', ..] => LineKind.Closing,
            _ => LineKind.Data,
        };

    public static BindingException MixedEnds() =>
        BindingException.Malformed("The body mixes CRLF and bare LF around its boundaries or part headers. End all those lines in CRLF.");
}
