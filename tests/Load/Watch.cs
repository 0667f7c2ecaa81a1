using System.Collections.Concurrent;

namespace Load;

/// <param name="LiveFiles">The files that handlers were given and that something still refers to.</param>
/// <param name="Heap">The live heap but for pinned objects, which are Kestrel's pool of blocks.</param>
sealed record ServerState(int InFlight, string[] Committed, string[] Errors, int LiveFiles, long Heap, long HeapLimit);

/// <summary>What a server knows of itself.</summary>
sealed class Watch : ILoggerProvider, ILogger
{
    readonly ConcurrentQueue<string> errors = [];
    int inFlight;

    public ConcurrentBag<string> Committed { get; } = [];

    public ConcurrentBag<WeakReference> Files { get; } = [];

    public async Task CountAsync(HttpContext context, RequestDelegate next)
    {
        Interlocked.Increment(ref inFlight);
        try
        {
            await next(context);
        }
        finally
        {
            Interlocked.Decrement(ref inFlight);
        }
    }

    public ServerState Read(bool collect)
    {
        if (collect)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        var memory = GC.GetGCMemoryInfo();
        var heap = memory.GenerationInfo[..^1].ToArray().Sum(generation => generation.SizeAfterBytes - generation.FragmentationAfterBytes);
        return new(inFlight, [.. Committed], [.. errors], Files.Count(file => file.IsAlive), heap, memory.TotalAvailableMemoryBytes);
    }

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Error;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    )
    {
        if (IsEnabled(logLevel))
            errors.Enqueue($"{formatter(state, exception)} {exception}");
    }

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Dispose() { }
}
