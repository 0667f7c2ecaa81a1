namespace MultipartGen.Parts;

/// <summary>A file that is read off the connection as its reader asks for it.</summary>
/// <param name="body">The message that holds it.</param>
/// <param name="content">Its bytes. This reports their end only when all that must hold by then does.</param>
/// <param name="length">Its length, which only a whole body can tell.</param>
/// <param name="endsBody">Whether the body is of no use after this file, as with a download.</param>
sealed class LiveSource(IncomingBody body, IBlockSource content, long? length = null, bool endsBody = false)
    : FileSource,
        ILiveContent
{
    ReadOnlyMemory<byte> unread;
    int opened;
    bool ended,
        passed;

    public override long? Length => length;

    public bool HasEnded => ended;

    IncomingBody Body => body;

    bool MayFailAtEnd => body.IsStrict || body.Digest is not null || body.PartsHaveDigests;

    /// <summary>Called when the reader moves on to the next part.</summary>
    public void Pass() => passed = true;

    public override Stream Open()
    {
        Claim(holdsLastByte: MayFailAtEnd);
        return new Reader(this);
    }

    public override Task CopyToAsync(Stream destination, CancellationToken cancellationToken)
    {
        Claim(holdsLastByte: MayFailAtEnd);
        return PumpAsync(destination, cancellationToken);
    }

    public override Task WriteExactlyAsync(Stream destination, CancellationToken cancellationToken)
    {
        // A receiver that was told the length takes the last byte for the end.
        if (length is not null)
            return base.WriteExactlyAsync(destination, cancellationToken);
        Claim(holdsLastByte: false);
        return PumpAsync(destination, cancellationToken);
    }

    public async ValueTask SkipRestAsync(CancellationToken cancellationToken)
    {
        // This never sets "ended", which would show a stray reader a clean end for a file that it did not get.
        try
        {
            for (Pull pull; (pull = content.TryRead(out _)) != Pull.End;)
            {
                if (pull == Pull.Wait)
                    await body.FillAsync(cancellationToken).ConfigureAwait(false);
            }
        }
        catch (BindingException fault)
        {
            throw body.Fail(fault);
        }
    }

    public override void Release()
    {
        if (endsBody)
            body.Dispose();
    }

    void Claim(bool holdsLastByte)
    {
        using var use = Use();
        if (Interlocked.Exchange(ref opened, 1) != 0)
            throw new InvalidOperationException(
                "A live file comes straight from the connection, so it can be read only once, and a request with it cannot be retried. Save it first, or leave the operation buffered."
            );
        if (holdsLastByte)
            content = new LastByteHeld(content, length);
    }

    IncomingBody.Usage Use() =>
        passed
            ? throw new InvalidOperationException("The sequence has moved past this live file. Read each file before asking for the next.")
            : body.Use();

    async Task PumpAsync(Stream destination, CancellationToken cancellationToken)
    {
        if (ended)
            return;
        using var use = Use();
        while (true)
        {
            var pull = Next();
            if (pull == Pull.End)
                return;
            if (pull == Pull.Wait)
            {
                await body.FillAsync(cancellationToken).ConfigureAwait(false);
                continue;
            }

            await destination.WriteAsync(unread, cancellationToken).ConfigureAwait(false);
            unread = default;
        }
    }

    async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken)
    {
        if (ended)
            return 0;
        using var use = Use();
        int count;
        while ((count = Take(buffer.Span)) < 0)
            await body.FillAsync(cancellationToken).ConfigureAwait(false);
        return count;
    }

    /// <summary>Copies what has arrived. Gives -1 when nothing has.</summary>
    int Take(Span<byte> buffer)
    {
        var count = 0;
        do
        {
            var pull = Next();
            if (pull != Pull.Data)
                return count == 0 && pull == Pull.Wait ? -1 : count;
            var taken = Math.Min(unread.Length, buffer.Length - count);
            unread.Span[..taken].CopyTo(buffer[count..]);
            unread = unread[taken..];
            count += taken;
        } while (count < buffer.Length);
        return count;
    }

    Pull Next()
    {
        if (!unread.IsEmpty)
            return Pull.Data;
        try
        {
            var pull = content.TryRead(out unread);
            ended = pull == Pull.End;
            if (ended)
                Release();
            return pull;
        }
        catch (BindingException fault)
        {
            unread = default;
            throw body.Fail(fault);
        }
    }

    sealed class Reader(LiveSource source) : ReadOnlyStream
    {
        // Libraries that only read synchronously must work too, though each wait then holds a thread.
        public override int Read(Span<byte> buffer)
        {
            if (source.ended)
                return 0;
            using var use = source.Use();
            int count;
            while ((count = source.Take(buffer)) < 0)
                BlockingWait.Fill(source.Body);
            return count;
        }

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            source.ReadAsync(buffer, cancellationToken);

        public override Task CopyToAsync(Stream destination, int bufferSize, CancellationToken cancellationToken) =>
            source.PumpAsync(destination, cancellationToken);

        protected override void Dispose(bool disposing)
        {
            source.Release();
            base.Dispose(disposing);
        }
    }
}
