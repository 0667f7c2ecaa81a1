namespace MultipartGen.Multipart;

/// <summary>
/// Splits a multipart body into header blocks and content, one block of input at a time and without copying content.
/// Only what may be the start of a delimiter line is held back between blocks.
/// </summary>
sealed class MultipartScanner : IBlockSource, IDisposable
{
    // RFC 2046 allows 70 characters, but longer boundaries are seen and do no harm.
    const int LongestBoundary = 200,
        LongestLine = LongestBoundary + DelimiterLine.LongestPadding + 8;

    enum State : byte
    {
        Content,
        Headers,
        Epilogue,
    }

    readonly IBlockSource source;
    readonly int delimiterLength,
        maxHeaderSize;

    // The delimiter from its LF on, then the held line.
    byte[] scratch;
    ByteBuffer? splitHeaders;
    ReadOnlyMemory<byte> block;
    State state;
    LineEnds ends;
    int held;

    // Content may begin with a delimiter that has no line break of its own, so one is imagined there.
    bool atContentStart = true,
        heldIsImagined;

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
        delimiterLength = boundary.Length + 3;
        scratch = ArrayPool<byte>.Shared.Rent(LongestLine * 2);
        "\n--"u8.CopyTo(scratch);
        Encoding.ASCII.GetBytes(boundary, scratch.AsSpan(3));
    }

    ReadOnlySpan<byte> Delimiter => scratch.AsSpan(0, delimiterLength);

    ReadOnlySpan<byte> LineBreak => ends == LineEnds.CrLf ? "\r\n"u8 : "\n"u8;

    /// <summary>What has arrived of the next parts, when the scanner stands at the start of one and lines end in CRLF. Else empty.</summary>
    public ReadOnlySpan<byte> Ahead =>
        state == State.Headers && ends == LineEnds.CrLf && splitHeaders is not { Length: > 0 } ? block.Span : default;

    /// <summary>Passes over whole parts that were taken from <see cref="Ahead"/>.</summary>
    public void Skip(int count) => block = block[count..];

    /// <summary>Takes a part's blank line, its content and its delimiter, if all have arrived and another part follows.</summary>
    public bool TryTakeContent(scoped ref ReadOnlySpan<byte> text, out ReadOnlySpan<byte> content)
    {
        content = default;
        // The search includes the blank line, whose break may be a delimiter's own.
        var at = text.StartsWith("\r\n\r\n"u8) ? DelimiterSearch.Find(text, 2, Delimiter) - 1 : -1;
        // Only a whole delimiter is found with text after it.
        var end = at + 1 + delimiterLength;
        if (at < 4 || text[at] != '\r' || end > text.Length || !text[end..].StartsWith("\r\n"u8))
            return false;
        content = text[4..at];
        text = text[(end + 2)..];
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
                var last = Classify(scratch.AsSpan(LongestLine, held), atEnd: true, out _);
                Enter(last is LineKind.Closing or LineKind.Mixed ? last : throw CutOff());
                break;
            }

            if (atContentStart)
                BeginContent();
            content = held > 0 ? ResolveHeld() : Scan();
            if (!content.IsEmpty)
                return Pull.Data;
        }

        return Pull.End;
    }

    public byte? Peek()
    {
        if (state != State.Content || atContentStart || held > 0 || !block.IsEmpty)
            return null;
        // A line break may begin the delimiter.
        var next = source.Peek();
        return next is (byte)'\r' or (byte)'\n' ? null : next;
    }

    public void Dispose()
    {
        if (scratch.Length > 0)
            ArrayPool<byte>.Shared.Return(scratch);
        scratch = [];
        splitHeaders?.Dispose();
    }

    void BeginContent()
    {
        // A StreamWriter's byte-order mark would make the first delimiter a preamble, and its part with it.
        if (ends == LineEnds.Unknown)
            block = block.TrimStart(Utf8Text.ByteOrderMark);
        if (block.IsEmpty)
            return;
        atContentStart = false;
        if (block.Span[0] != '-')
            return;
        LineBreak.CopyTo(scratch.AsSpan(LongestLine));
        held = LineBreak.Length;
        heldIsImagined = true;
    }

    ReadOnlyMemory<byte> Scan()
    {
        var whole = block;
        var bytes = whole.Span;
        for (var from = 0; DelimiterLine.Find(bytes, from, Delimiter, ends) is >= 0 and var at; from = at + (bytes[at] == '\r' ? 2 : 1))
        {
            var line = Classify(bytes[at..], atEnd: false, out var length);
            if (line == LineKind.Data)
                continue;
            if (line == LineKind.Undecided)
            {
                bytes[at..].CopyTo(scratch.AsSpan(LongestLine));
                held = length = bytes.Length - at;
            }
            // The content goes first, so that the fault found is the same however the body was cut into blocks.
            else if (line == LineKind.Mixed && at > 0)
            {
                length = 0;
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
        if (line == LineKind.Undecided)
        {
            held += taken;
            block = block[taken..];
            return default;
        }

        ReadOnlyMemory<byte> released = default;
        if (line == LineKind.Data)
        {
            released = scratch.AsMemory(LongestLine, held)[(heldIsImagined ? LineBreak.Length : 0)..];
        }
        else
        {
            Enter(line);
            block = block[(length - held)..];
        }

        held = 0;
        heldIsImagined = false;
        return released;
    }

    LineKind Classify(ReadOnlySpan<byte> text, bool atEnd, out int length) =>
        DelimiterLine.Classify(text, Delimiter, ends, atEnd, out length);

    void Enter(LineKind line)
    {
        if (line == LineKind.Mixed)
            throw DelimiterLine.MixedEnds();
        state = line == LineKind.Closing ? State.Epilogue : State.Headers;
        ends = line == LineKind.BareDelimiter ? LineEnds.Lf : LineEnds.CrLf;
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
        var twoBreaks = ends == LineEnds.CrLf ? "\r\n\r\n"u8 : "\n\n"u8;
        var blank = headers.StartsWith(LineBreak) ? LineBreak : twoBreaks;
        var from = Math.Max(0, earlier - 3);
        var end = headers[from..].IndexOf(blank) is >= 0 and var found ? from + found : -1;
        if (ends == LineEnds.Lf && headers[from..(end < 0 ? headers.Length : end)].Contains((byte)'\r'))
            throw DelimiterLine.MixedEnds();
        if (end < 0)
        {
            if (headers.Length >= maxHeaderSize + 4)
                throw BindingException.TooLarge("The size of a part's headers", nameof(BodyOptions.MaxPartHeaderSize), maxHeaderSize);
            if (earlier == 0)
                (splitHeaders ??= new()).Append(headers);
            block = default;
            return false;
        }

        headers = ends == LineEnds.CrLf ? headers[..end] : WithReturns(headers[..end]);
        block = block[(end + blank.Length - earlier)..];
        state = State.Content;
        atContentStart = true;
        return true;
    }

    static byte[] WithReturns(ReadOnlySpan<byte> lines) =>
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(lines).Replace("\n", "\r\n", StringComparison.Ordinal));

    BindingException CutOff() =>
        BindingException.Malformed(
            ends != LineEnds.Unknown
                ? "The body ends before its closing boundary, so it was cut off."
                : $"The boundary '{Encoding.ASCII.GetString(Delimiter[3..])}' is not in the body. It must stand on a line of its own, after two hyphens."
        );
}
