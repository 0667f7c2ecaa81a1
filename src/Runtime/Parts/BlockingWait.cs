namespace MultipartGen.Parts;

/// <summary>Waits for the connection on behalf of a synchronous reader, and lends the thread pool a thread for the one that it holds.</summary>
static class BlockingWait
{
    const int MostThreads = 1000;

    static readonly object Gate = new();
    static int lent;

    /// <summary>Fills a body's buffer. The pool would replace a blocked thread only slowly, so a few slow callers could stall the app.</summary>
    public static void Fill(IncomingBody body)
    {
        if (Volatile.Read(ref lent) >= MostThreads)
            throw new InvalidOperationException(
                $"{MostThreads} threads are already waiting in a synchronous Read of a live file. Call ReadAsync, "
                    + "or save the file with SaveAsync and give the library that."
            );
        var filling = body.FillAsync(CancellationToken.None).AsTask();
        var hasLent = !filling.IsCompleted && Thread.CurrentThread.IsThreadPoolThread && TryMoveMinimum(1);
        try
        {
            filling.GetAwaiter().GetResult();
        }
        finally
        {
            if (hasLent)
                TryMoveMinimum(-1);
        }
    }

    // By steps, so that a minimum which the app has set stays in force.
    static bool TryMoveMinimum(int step)
    {
        lock (Gate)
        {
            ThreadPool.GetMinThreads(out var workers, out var completionPorts);
            var moved = ThreadPool.SetMinThreads(Math.Max(1, workers + step), completionPorts);
            if (moved || step < 0)
                lent += step;
            return moved;
        }
    }
}
