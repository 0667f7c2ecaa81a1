namespace MultipartGen.Multipart;

/// <summary>
/// Splits a multipart body into header blocks and content, one block of input at a time and without copying content.
/// Only what may be the start of a delimiter line is held back between blocks.
/// </summary>
sealed class MultipartScanner : IBlockSource, IDisposable
{
    // RFC 2046 allows 70 characters, but longer boundaries are seen and do no harm.
    const int LongestBoundary = 200,
        LongestPadding = 64,
        LongestLine = LongestBoundary + LongestPadding + 8;

    enum State : byte
    {
        Content,
        Headers,
        Epilogue,
    }

    enum Line : byte
    {
        Data,
        Undecided,
        Delimiter,
        Closing,
    }

    readonly IBlockSource source;
    readonly int delimiterLength,
        maxHeaderSize;

    // The delimiter, then the held line.
    byte[] scratch;
    ByteBuffer? splitHeaders;
    ReadOnlyMemory<byte> block;
    State state;
    int held;

    // Content may begin with a delimiter that has no line break of its own, so one is imagined there.
    bool atContentStart = true,
        heldIsImagined,
        foundDelimiter;

    public MultipartScanner(IBlockSource source, string contentType, BodySettings settings)
    {
        if (!MediaTypes.TryGetParameter(contentType, "boundary", out var boundary) || boundary.IsEmpty)
            throw BindingException.Malformed(
                "The Content-Type has no boundary. Let the HTTP client write that header, rather than setting it by hand."
            );
        if (boundary.Length > LongestBoundary || boundary.ContainsAnyExceptInRange(' ', '~'))
            throw BindingException.Malformed("The boundary is too long, or is not printable ASCII.");
        this.source = source;
        maxHeaderSize = settings.MaxPartHeaderSize;
        delimiterLength = boundary.Length + 4;
        scratch = ArrayPool<byte>.Shared.Rent(LongestLine * 2);
        "\r\n--"u8.CopyTo(scratch);
        Encoding.ASCII.GetBytes(boundary, scratch.AsSpan(4));
    }

    ReadOnlySpan<byte> Delimiter => scratch.AsSpan(0, delimiterLength);

    /// <summary>What has arrived of the next parts, when the scanner stands at the start of one. Else empty.</summary>
    public ReadOnlySpan<byte> Ahead => state == State.Headers && splitHeaders is not { Length: > 0 } ? block.Span : default;

    /// <summary>Passes over whole parts that were taken from <see cref="Ahead"/>.</summary>
    public void Skip(int count) => block = block[count..];

    /// <summary>Takes a part's blank line, its content and its delimiter, if all have arrived and another part follows.</summary>
    public bool TryTakeContent(scoped ref ReadOnlySpan<byte> text, out ReadOnlySpan<byte> content)
    {
        content = default;
        // The search includes the blank line, whose break may be a delimiter's own.
        var at = text.StartsWith("\r\n\r\n"u8) ? DelimiterSearch.Find(text, 2, Delimiter) : -1;
        if (at < 4 || Classify(text[at..], atEnd: false, out var length) != Line.Delimiter)
            return false;
        content = text[4..at];
        text = text[(at + length)..];
        return true;
    }

    /// <summary>Skips what is left of the part, and gives the next one's header lines. They last until the next call.</summary>
    public Pull TryReadHeaders(out ReadOnlySpan<byte> headers)
    {
        headers = default;
        if (!TrySkipContent())
            return Pull.Wait;
        while (true)
        {
            if (block.IsEmpty && source.TryRead(out block) is not Pull.Data and var pull)
                return pull == Pull.End && state == State.Headers ? throw CutOff() : pull;
            if (state == State.Epilogue)
                block = default;
            else if (TakeHeaders(out headers))
                return Pull.Data;
        }
    }

    /// <summary>Passes over what is left of the part, or of the preamble. False when more must arrive first.</summary>
    public bool TrySkipContent()
    {
        while (state == State.Content)
            if (TryRead(out _) == Pull.Wait)
                return false;
        return true;
    }

    /// <summary>Reads the content of the current part.</summary>
    public Pull TryRead(out ReadOnlyMemory<byte> content)
    {
        content = default;
        while (state == State.Content)
        {
            if (block.IsEmpty && source.TryRead(out block) is not Pull.Data and var pull)
            {
                if (pull == Pull.Wait)
                    return pull;
                state = Classify(scratch.AsSpan(LongestLine, held), atEnd: true, out _) == Line.Closing ? State.Epilogue : throw CutOff();
                break;
            }

            if (atContentStart)
                ImagineLineBreak();
            content = held > 0 ? ResolveHeld() : Scan();
            if (!content.IsEmpty)
                return Pull.Data;
        }

        return Pull.End;
    }

    public void Dispose()
    {
        if (scratch.Length > 0)
            ArrayPool<byte>.Shared.Return(scratch);
        scratch = [];
        splitHeaders?.Dispose();
    }

    void ImagineLineBreak()
    {
        atContentStart = false;
        if (block.Span[0] != '-')
            return;
        "\r\n"u8.CopyTo(scratch.AsSpan(LongestLine));
        held = 2;
        heldIsImagined = true;
    }

    ReadOnlyMemory<byte> Scan()
    {
        var whole = block;
        var bytes = whole.Span;
        for (var from = 0; DelimiterSearch.Find(bytes, from, Delimiter) is >= 0 and var at; from = at + 1)
        {
            var line = Classify(bytes[at..], atEnd: false, out var length);
            if (line == Line.Data)
                continue;
            if (line == Line.Undecided)
            {
                bytes[at..].CopyTo(scratch.AsSpan(LongestLine));
                held = length = bytes.Length - at;
            }
            else
            {
                Enter(line);
            }

            block = whole[(at + length)..];
            return whole[..at];
        }

        block = default;
        return whole;
    }

    ReadOnlyMemory<byte> ResolveHeld()
    {
        var taken = Math.Min(block.Length, LongestLine - held);
        block.Span[..taken].CopyTo(scratch.AsSpan(LongestLine + held));
        var line = Classify(scratch.AsSpan(LongestLine, held + taken), atEnd: false, out var length);
        if (line == Line.Undecided)
        {
            held = held + taken;
            block = block[taken..];
            return default;
        }

        var released = line == Line.Data ? scratch.AsMemory(LongestLine, held)[(heldIsImagined ? 2 : 0)..] : default;
        if (line != Line.Data)
        {
            block = block[(length - held)..];
            Enter(line);
        }

        held = 0;
        heldIsImagined = false;
        return released;
    }

    /// <summary>A delimiter counts only as a whole line: text that merely begins like one is data.</summary>
    Line Classify(ReadOnlySpan<byte> text, bool atEnd, out int length)
    {
        length = 0;
        if (text.Length < delimiterLength)
            return Delimiter.StartsWith(text) ? Line.Undecided : Line.Data;
        if (!text.StartsWith(Delimiter))
            return Line.Data;
        var rest = text[delimiterLength..];
        if (rest is [(byte)'-'])
            return Line.Undecided;
        var closing = rest is [(byte)'-', (byte)'-', ..];
        if (closing)
            rest = rest[2..];
        for (var padding = 0; padding < LongestPadding && rest is [(byte)' ' or (byte)'\t', ..]; padding++)
            rest = rest[1..];
        length = text.Length - rest.Length + (closing ? 0 : 2);
        return rest switch
        {
            [] => closing && atEnd ? Line.Closing : Line.Undecided,
            [(byte)'\r' or (byte)'\n', ..] when closing => Line.Closing,
            [(byte)'\r'] => Line.Undecided,
            [(byte)'\r', (byte)'\n', ..] => Line.Delimiter,
            _ => Line.Data,
        };
    }

    void Enter(Line line)
    {
        state = line == Line.Closing ? State.Epilogue : State.Headers;
        foundDelimiter = true;
        if (splitHeaders is not null)
            splitHeaders.Length = 0;
    }

    bool TakeHeaders(out ReadOnlySpan<byte> headers)
    {
        var earlier = splitHeaders?.Length ?? 0;
        headers = block.Span[..Math.Min(block.Length, maxHeaderSize + 4 - earlier)];
        if (earlier > 0)
        {
            splitHeaders!.Append(headers);
            headers = splitHeaders.Span;
        }

        // A part with no headers has only the blank line. Otherwise the search resumes where a cut line break could begin.
        var blank = headers is [(byte)'\r', (byte)'\n', ..] ? "\r\n"u8 : "\r\n\r\n"u8;
        var from = Math.Max(0, earlier - 3);
        var end = headers[from..].IndexOf(blank) is >= 0 and var found ? from + found : -1;
        if (end < 0)
        {
            if (headers.Length >= maxHeaderSize + 4)
                throw BindingException.TooLarge("The size of a part's headers", nameof(BodyOptions.MaxPartHeaderSize), maxHeaderSize);
            if (earlier == 0)
                (splitHeaders ??= new()).Append(headers);
            block = default;
            return false;
        }

        headers = headers[..end];
        block = block[(end + blank.Length - earlier)..];
        state = State.Content;
        atContentStart = true;
        return true;
    }

    BindingException CutOff() =>
        BindingException.Malformed(
            foundDelimiter
                ? "The body ends before its closing boundary, so it was cut off."
                : $"The boundary '{Encoding.ASCII.GetString(Delimiter[4..])}' is not in the body. It must stand on a line of its own, after two hyphens, and lines must end in CRLF."
        );
}
