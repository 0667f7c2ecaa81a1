using System.IO.Pipelines;
using System.Runtime.ExceptionServices;

namespace MultipartGen.Parts;

/// <summary>
/// The bytes of one message, and all the pooled memory that reading it took. Whoever looks at either holds a <see cref="Usage"/>,
/// so nothing goes back to a pool, or to the connection, while a stray task still reads it.
/// </summary>
class IncomingBody(PipeReader pipe, BodySettings settings, long maxSize) : IBlockSource, IDisposable
{
    ReadOnlySequence<byte> buffer;
    SequencePosition next;
    Spool? spool;
    TaskCompletionSource? idle,
        alone;
    bool holding,
        completed;
    volatile bool ended,
        takenBack;
    int users = 1,
        released;

    public BodySettings Settings => settings;

    public bool IsStrict { get; init; } = true;

    /// <summary>Set for a client's response.</summary>
    public DeviationLog? Deviations { get; init; }

    public bool OwnsPipe { get; init; }

    /// <summary>The Content-Length, where it is the length of the bytes that will be read.</summary>
    public long? Length { get; init; }

    /// <summary>What the message's headers promise of its bytes. It is judged when the last have arrived, before anyone sees them.</summary>
    public DigestCheck? Digest { get; init; }

    /// <summary>Set where the digest is of bytes that were decoded before they got here, and is fed with those.</summary>
    public bool IsHashedElsewhere { get; init; }

    public bool PartsHaveDigests { get; set; }

    /// <summary>Takes the place of the body itself as its source, once its first bytes have been looked at.</summary>
    public IBlockSource? Content { get; set; }

    public MessageAccount Account { get; } = new(settings);

    /// <summary>Whether only the closing of the connection marks the end, so that a body which was cut off looks whole.</summary>
    public bool EndsWithConnection { get; init; }

    public long BytesRead => Account.BytesRead;

    public int Parts { get; set; }

    public Spool Spool => spool ??= new(settings, Account);

    public long BytesSpooled => spool?.BytesOnDisk ?? 0;

    /// <summary>The reader whose buffers go back when the message ends.</summary>
    public IDisposable? Reader { get; set; }

    /// <summary>The first fault found after the value was handed over. It decides the answer, whatever became of the exception.</summary>
    public BindingException? Fault { get; private set; }

    /// <summary>What the connection threw.</summary>
    public Exception? TransportFault { get; private set; }

    /// <summary>Whether the last of the bytes has arrived.</summary>
    public bool IsComplete => completed;

    /// <summary>The value that reads on after it has been handed over, if there is one.</summary>
    public ILiveContent? Live { get; set; }

    /// <summary>Whether nothing is left that could make the message a bad one.</summary>
    public bool IsJudged => Live is not { HasEnded: false };

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        if (Fault is not null)
            throw Fault;
        while (holding && buffer.TryGet(ref next, out block))
            if (!block.IsEmpty)
                return Pull.Data;
        block = default;
        return completed ? Pull.End : Pull.Wait;
    }

    public byte? Peek()
    {
        var position = next;
        return holding && buffer.TryGet(ref position, out var block) && !block.IsEmpty ? block.Span[0] : null;
    }

    /// <summary>Bytes have mostly arrived already, and an async method would cost a small request more than reading them does.</summary>
    public ValueTask FillAsync(CancellationToken cancellationToken)
    {
        ThrowIfEnded();
        ValueTask<ReadResult> read;
        try
        {
            GiveBack();
            read = pipe.ReadAsync(cancellationToken);
        }
        catch (Exception exception)
        {
            read = ValueTask.FromException<ReadResult>(exception);
        }

        if (!read.IsCompletedSuccessfully)
            return FillLaterAsync(read, cancellationToken);
        Take(read.Result);
        return default;
    }

    /// <summary>Takes live content back from whoever had it, and reads the rest to find any fault.</summary>
    public async ValueTask JudgeRestAsync(CancellationToken cancellationToken)
    {
        if (IsJudged)
            return;
        await TakeBackAsync(cancellationToken).ConfigureAwait(false);
        if (Fault is not null)
            throw Fault;
        if (TransportFault is not null)
            ExceptionDispatchInfo.Throw(TransportFault);
        // A stray reader may have reached the end meanwhile.
        if (!IsJudged)
            await Live!.SkipRestAsync(cancellationToken).ConfigureAwait(false);
        Live = null;
    }

    /// <summary>Holds the body to a smaller size from now on.</summary>
    public void Lower(long limit)
    {
        maxSize = limit;
        if (BytesRead > limit || Length > limit)
            throw Fail(TooLarge(limit));
    }

    public static BindingException TooLarge(long limit) =>
        BindingException.TooLarge("The size of the body", nameof(BodyOptions.MaxBodySize), limit);

    /// <summary>Records a fault, and gives the exception to throw for it.</summary>
    public virtual Exception Fail(BindingException fault) => Fault ??= fault;

    /// <summary>Throws for a part that comes too late to be taken, unless a client's listener hears of it. The part is then skipped.</summary>
    public void RefuseLatePart(string path, string message)
    {
        if (Deviations?.TryReport([new(path, message, IsMissing: false)]) != true)
            throw BindingException.Invalid(path, message);
    }

    public void FlushSpool() => spool?.Flush();

    public Usage Use()
    {
        Interlocked.Increment(ref users);
        if (!ended && !takenBack)
            return new(this);
        Leave();
        throw Ended();
    }

    /// <summary>Ends the message, and waits for any stray read of the connection, which must not see the next request.</summary>
    public ValueTask EndAsync()
    {
        Dispose();
        if (Volatile.Read(ref released) == 2 || (spool is { Length: > 0 } && completed && !holding))
            return default;
        var waiting = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Interlocked.Exchange(ref idle, waiting);
        if (Volatile.Read(ref released) == 2)
            return default;
        pipe.CancelPendingRead();
        return new(waiting.Task);
    }

    /// <summary>Lets go of the connection once all of the body has been read and kept.</summary>
    public void GiveBack()
    {
        if (!holding)
            return;
        holding = false;
        pipe.AdvanceTo(buffer.End);
    }

    public void Dispose()
    {
        if (ended)
            return;
        ended = true;
        OnEnd();
        Leave();
    }

    /// <summary>The fault of the sender's that an exception of the connection stands for, if any.</summary>
    protected virtual BindingException? AsFault(Exception exception) => null;

    protected virtual void OnRead(in ReadOnlySequence<byte> bytes, bool isLast) { }

    protected virtual void OnEnd() { }

    void Verify(DigestCheck digest, bool isLast)
    {
        if (!IsHashedElsewhere)
        {
            foreach (var block in buffer)
                digest.Append(block.Span);
        }

        try
        {
            if (isLast && digest.Mismatch() is { } mismatch)
                throw BindingException.Damaged("", mismatch);
        }
        catch (BindingException fault)
        {
            throw Fail(fault);
        }
    }

    /// <summary>Refuses new readers, and waits until a stray one has given up.</summary>
    async ValueTask TakeBackAsync(CancellationToken cancellationToken)
    {
        takenBack = true;
        Interlocked.MemoryBarrier();
        if (Volatile.Read(ref users) == 1)
            return;
        var waiting = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Interlocked.Exchange(ref alone, waiting);
        if (Volatile.Read(ref users) > 1)
        {
            pipe.CancelPendingRead();
            await waiting.Task.WaitAsync(cancellationToken).ConfigureAwait(false);
        }

        Volatile.Write(ref alone, null);
    }

    async ValueTask FillLaterAsync(ValueTask<ReadResult> read, CancellationToken cancellationToken)
    {
        ReadResult result;
        try
        {
            result = await read.ConfigureAwait(false);
        }
        catch (Exception exception) when (!(exception is OperationCanceledException && cancellationToken.IsCancellationRequested))
        {
            TransportFault = exception;
            if (AsFault(exception) is { } fault)
                throw Fail(fault);
            throw;
        }

        Take(result);
    }

    void Take(in ReadResult result)
    {
        buffer = result.Buffer;
        next = buffer.Start;
        holding = true;
        if (ended)
            throw Ended();
        Account.BytesRead += buffer.Length;
        if (BytesRead > maxSize)
            throw Fail(TooLarge(maxSize));
        OnRead(buffer, result.IsCompleted);
        if (Digest is not null)
            Verify(Digest, result.IsCompleted);
        completed = result.IsCompleted;
        ThrowIfEnded();
    }

    void ThrowIfEnded()
    {
        if (ended || Volatile.Read(ref alone) is not null)
            throw Ended();
    }

    static ObjectDisposedException Ended() =>
        new(
            nameof(FilePart),
            "The request has ended or the response was disposed, so its files and items are gone. Save or copy them before then."
        );

    void Leave()
    {
        var left = Interlocked.Decrement(ref users);
        if (left == 1)
            Volatile.Read(ref alone)?.TrySetResult();
        if (left != 0 || Interlocked.CompareExchange(ref released, 1, 0) != 0)
            return;
        try
        {
            Reader?.Dispose();
            spool?.Dispose();
            Digest?.Dispose();
            if (OwnsPipe)
                pipe.Complete();
            else
                GiveBack();
        }
        catch (Exception exception) when (exception is InvalidOperationException or IOException)
        {
            // The connection is gone, and has taken its buffers with it.
        }
        finally
        {
            Account.Dispose();
            Interlocked.Exchange(ref released, 2);
            Volatile.Read(ref idle)?.TrySetResult();
        }
    }

    public readonly struct Usage(IncomingBody body) : IDisposable
    {
        public void Dispose() => body.Leave();
    }
}
