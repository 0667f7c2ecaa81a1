using System.Buffers;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Http.Features;

namespace Benchmarks;

/// <summary>Keeps a response's body in memory that is used again, as a server's is.</summary>
sealed class ResponseBuffer : PipeWriter, IHttpResponseBodyFeature
{
    readonly ArrayBufferWriter<byte> buffer = new();
    int flushed;

    public ReadOnlySpan<byte> Written => buffer.WrittenSpan;

    public Stream Stream => AsStream();

    public PipeWriter Writer => this;

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => buffer.WrittenCount - flushed;

    public void Reset()
    {
        buffer.ResetWrittenCount();
        flushed = 0;
    }

    public override Memory<byte> GetMemory(int sizeHint = 0)
    {
        var size = Math.Max(sizeHint, 4096);
        return buffer.GetMemory(size)[..size];
    }

    public override Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public override void Advance(int bytes) => buffer.Advance(bytes);

    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        flushed = buffer.WrittenCount;
        return default;
    }

    public override void CancelPendingFlush() { }

    public override void Complete(Exception? exception = null) { }

    public void DisableBuffering() { }

    public Task StartAsync(CancellationToken cancellationToken = default) => Task.CompletedTask;

    public Task CompleteAsync() => Task.CompletedTask;

    public Task SendFileAsync(string path, long offset, long? count, CancellationToken cancellationToken = default) =>
        throw new NotSupportedException();
}
