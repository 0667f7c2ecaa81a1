namespace MultipartGen.Core;

/// <summary>What all the requests of a server may hold in memory together.</summary>
sealed class MemoryBudget(long limit)
{
    public const string Option = "MaxBufferedMemory";

    static readonly long ProcessMemory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    long used;
    TaskCompletionSource? freed;

    /// <summary>The budget of every API that sets none. The rest is for the app, the web server and the garbage collector.</summary>
    public static MemoryBudget Default { get; } = new(ProcessMemory / 4);

    public long Used => Volatile.Read(ref used);

    /// <summary>The most that even a request on its own may hold.</summary>
    public long Ceiling => Math.Max(limit, ProcessMemory / 4 * 3);

    /// <summary>Completes when some memory is next given back.</summary>
    public Task Freed => LazyInitializer.EnsureInitialized(ref freed, () => new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;

    /// <summary>Files can go to disk instead, so they leave half of the budget to bodies that cannot.</summary>
    public bool TryTakeForFile(long bytes) => TryTake(bytes, limit / 2 - bytes);

    /// <summary>While the others hold no more than half, one body may overdraw, so that a large one is never shut out for good.</summary>
    public bool TryTakeForBody(long bytes, long alreadyHeld) => TryTake(bytes, Math.Max(limit - bytes, limit / 2 + alreadyHeld));

    public void Give(long bytes)
    {
        Interlocked.Add(ref used, -bytes);
        if (Volatile.Read(ref freed) is not null)
            Interlocked.Exchange(ref freed, null)?.TrySetResult();
    }

    bool TryTake(long bytes, long mostInUse)
    {
        while (Used is var before && before <= mostInUse)
            if (Interlocked.CompareExchange(ref used, before + bytes, before) == before)
                return true;
        return false;
    }
}
