using System.Diagnostics;

namespace MultipartGen.Core;

/// <summary>What reading one message costs: its share of the server's memory, and the time of its patterns.</summary>
sealed class MessageAccount(BodySettings settings) : IDisposable
{
    // Text is in a buffer that doubles, and then again in UTF-16.
    const int BufferFactor = 2,
        TextFactor = 4;

    // No more than the web server spends on any connection. Without it, a crowd would shut out the smallest request.
    const int Free = 64 << 10;

    const long LeastBoundMemory = 128 << 20;
    const int BoundFactor = 12;

    static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    readonly MemoryBudget? budget = settings.Budget;
    long text,
        forBody,
        forFiles;
    TimeSpan waited;

    /// <summary>Ends binding and validation, which do not wait and so would not notice.</summary>
    public CancellationToken Cancellation { get; set; }

    public long BytesRead { get; set; }

    /// <summary>The time that patterns which can backtrack have taken.</summary>
    public TimeSpan Backtracked { get; set; }

    /// <summary>Makes room for all the text that the message keeps so far, waiting briefly if there is none.</summary>
    public ValueTask HoldAsync(long bytes, CancellationToken cancellationToken)
    {
        text = Math.Max(text, bytes);
        return TryHold(text * TextFactor) ? default : WaitAsync(cancellationToken);
    }

    /// <summary>Throws unless binding may go on, now that the values take this many bytes.</summary>
    public void Check(long boundBytes)
    {
        Cancellation.ThrowIfCancellationRequested();
        var limit = settings.MaxBoundMemory ?? Math.Max(LeastBoundMemory, text * BoundFactor);
        if (boundBytes > limit)
            throw BindingException.TooLarge("The memory that the body's values take", nameof(BodyOptions.MaxBoundMemory), limit);
        // Binding cannot wait, since it holds a thread.
        if (!TryHold(text * BufferFactor + boundBytes))
            throw BindingException.Busy();
    }

    /// <summary>Takes memory for a file's bytes, until the message ends.</summary>
    public bool TryHoldFile(int bytes)
    {
        if (budget is null)
            return true;
        if (!budget.TryTakeForFile(bytes))
            return false;
        forFiles += bytes;
        return true;
    }

    public void Dispose()
    {
        if (forBody + forFiles > 0)
            budget!.Give(forBody + forFiles);
        forBody = 0;
        forFiles = 0;
    }

    bool TryHold(long bytes)
    {
        if (bytes <= Free || bytes <= forBody || budget is null)
            return true;
        if (bytes > budget.Ceiling)
            throw BindingException.TooLarge("The memory that the body needs", MemoryBudget.Option, budget.Ceiling);
        if (!budget.TryTakeForBody(bytes - forBody, forBody + forFiles))
            return false;
        forBody = bytes;
        return true;
    }

    async ValueTask WaitAsync(CancellationToken cancellationToken)
    {
        while (waited < Patience)
        {
            // Asked for first, so that memory freed during the attempt is not missed.
            var freed = budget!.Freed;
            if (TryHold(text * TextFactor))
                return;
            var start = Stopwatch.GetTimestamp();
            await freed.WaitAsync(Patience - waited, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancellationToken.ThrowIfCancellationRequested();
            waited += Stopwatch.GetElapsedTime(start);
        }

        throw BindingException.Busy();
    }
}
