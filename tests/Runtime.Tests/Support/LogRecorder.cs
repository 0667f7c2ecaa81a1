using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace MultipartGen.Tests;

public sealed record LogEntry(LogLevel Level, string Message, Exception Exception);

sealed class LogRecorder : ILoggerProvider, ILogger
{
    public ConcurrentQueue<LogEntry> Entries { get; } = new();

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable BeginScope<TState>(TState state) => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception exception,
        Func<TState, Exception, string> formatter
    ) => Entries.Enqueue(new(logLevel, formatter(state, exception), exception));

    public void Dispose() { }
}
