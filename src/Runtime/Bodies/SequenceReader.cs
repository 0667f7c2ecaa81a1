namespace MultipartGen.Bodies;

/// <summary>Reads JSON Lines, JSON text sequences and server-sent events, an item at a time.</summary>
sealed class SequenceReader : ILiveContent, IDisposable
{
    const byte RecordSeparator = 0x1E;

    readonly Reading reading;
    readonly Field items;
    readonly bool isRecords;
    readonly ByteBuffer line = new();
    readonly ServerSentEvent pending = new();
    ReadOnlyMemory<byte> block;
    bool claimed,
        afterReturn,
        atEnd,
        pastFirstLine;
    int count;

    public SequenceReader(Reading reading)
    {
        this.reading = reading;
        items = ((SequenceCodec)reading.Media.Value.Codec).Items;
        isRecords = IsRecords(reading.Media);
        reading.Body.Reader = this;
        reading.Body.Live = this;
    }

    public bool HasEnded { get; private set; }

    IncomingBody Body => reading.Body;

    /// <summary>RFC 7464 puts a separator before each item, which may then span lines.</summary>
    public static bool IsRecords(Media media) =>
        MediaTypes.Essence(media.ContentType).EndsWith("json-seq", StringComparison.OrdinalIgnoreCase);

    /// <summary>Gives what to dispose when the enumeration ends, which for a download is the response.</summary>
    public IDisposable? Claim()
    {
        if (claimed)
            throw new InvalidOperationException("The items come straight from the connection, so they can be enumerated only once.");
        claimed = true;
        return Body.OwnsPipe ? Body : null;
    }

    /// <summary>The next item, or an absent slot at the end.</summary>
    public async ValueTask<Slot> NextAsync(CancellationToken cancellationToken)
    {
        using var use = Body.Use();
        return await ReadItemAsync(cancellationToken).ConfigureAwait(false);
    }

    public async ValueTask SkipRestAsync(CancellationToken cancellationToken)
    {
        while (!HasEnded)
            await ReadItemAsync(cancellationToken).ConfigureAwait(false);
    }

    public void Dispose()
    {
        line.Dispose();
        pending.Dispose();
    }

    async ValueTask<Slot> ReadItemAsync(CancellationToken cancellationToken)
    {
        Body.Account.Cancellation = cancellationToken;
        try
        {
            while (!atEnd)
            {
                var hasLine = pending.IsWaiting || TryReadLine();
                await Body.Account.HoldAsync((long)line.Length + pending.Size, cancellationToken).ConfigureAwait(false);
                if (!hasLine)
                    await Body.FillAsync(cancellationToken).ConfigureAwait(false);
                else if (TakeLine() is { State: not SlotState.Absent } item)
                    return item;
            }

            if (count < reading.Media.Value.Limits?.MinCount)
                CheckCount();
            HasEnded = true;
            return default;
        }
        catch (BindingException fault)
        {
            throw Body.Fail(fault);
        }
    }

    bool TryReadLine()
    {
        while (true)
        {
            if (block.IsEmpty && Body.TryRead(out block) is not Pull.Data and var pull)
                return atEnd = pull == Pull.End;
            if (afterReturn && block.Span[0] == '\n')
                block = block[1..];
            var bytes = block.Span;
            var end = isRecords ? bytes.IndexOf(RecordSeparator) : bytes.IndexOfAny((byte)'\r', (byte)'\n');
            var piece = end < 0 ? bytes : bytes[..end];
            if ((long)line.Length + pending.Size + piece.Length > Body.Settings.MaxFieldSize)
                throw BindingException.TooLarge("The size of an item", nameof(BodyOptions.MaxFieldSize), Body.Settings.MaxFieldSize);
            line.Append(piece);
            afterReturn = end >= 0 && bytes[end] == '\r';
            block = end < 0 ? default : block[(end + 1)..];
            if (end >= 0)
                return true;
        }
    }

    Slot TakeLine()
    {
        var text = !pastFirstLine && line.Span.StartsWith(Utf8Text.ByteOrderMark) ? line.Memory[3..] : line.Memory;
        line.Length = 0;
        pastFirstLine = true;
        // Every other JSON value shows where it ends.
        if (atEnd && Body.EndsWithConnection && reading.Media.Format == BodyFormat.JsonLines && text.Span is [.., >= (byte)'0' and <= (byte)'9'])
            throw BindingException.Malformed("The connection closed within an item, so it may have been cut off.");
        using var context = reading.RentContext();
        Slot item = default;
        var problem = Charsets.ToUtf8(ref text, "utf-8");
        if (problem is not null)
            context.Fail(problem);
        else if (reading.Media.Format == BodyFormat.JsonLines)
            _ = Utf8Text.Trim(text.Span).IsEmpty || JsonText.ReadInPlace(text, items, ref item, context);
        // An event that the stream ends in the middle of is dropped, as browsers do.
        else if (pending.IsWaiting || (!atEnd && pending.Add(text.Span)))
            pending.Take(items, reading.Media.Format, ref item, context);
        else if (atEnd && pending.IsCutBy(text.Span))
            Body.Deviations?.Note(FormattableString.Invariant($"[{count}]"), "The stream ends in the middle of an event, which is left out.");
        // An event whose data is no JSON is skipped, since the stream around it is sound.
        var isBroken = problem is not null || (context.IsMalformed && reading.Media.Format == BodyFormat.JsonLines);
        EndItem(ref item, isBroken, context);
        return item;
    }

    void EndItem(ref Slot item, bool isBroken, CodecContext context)
    {
        if (context.Mark > 0 && !context.IsMalformed)
            Tolerance.Mend(items, ref item, context);
        Secrets.Conceal(context.Faults, items);
        context.Under(0, count);
        context.ThrowIfFaulted(canBeRepaired: !isBroken);
        if (item.State != SlotState.Absent && ++count > reading.Media.Value.Limits?.MaxCount)
            CheckCount();
    }

    void CheckCount()
    {
        using var context = reading.RentContext();
        ListCodec.CheckCount(reading.Media.Value, count, context);
        context.ThrowIfFaulted();
    }
}
