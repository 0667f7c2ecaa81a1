namespace MultipartGen.Parts;

/// <summary>A caller's stream that can seek. Each reader has its own position, since a retry can overlap the attempt that it replaces.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "A SemaphoreSlim holds nothing until its wait handle is used."
)]
sealed class SeekableSource(Stream stream, long? length) : RandomAccessSource
{
    readonly SemaphoreSlim turn = new(1);
    readonly long start = stream.Position;

    public override long? Length { get; } = length ?? Math.Max(0, stream.Length - stream.Position);

    public override int Read(long position, Span<byte> buffer)
    {
        turn.Wait();
        try
        {
            stream.Position = start + position;
            return stream.Read(buffer);
        }
        finally
        {
            turn.Release();
        }
    }

    public override async ValueTask<int> ReadAsync(long position, Memory<byte> buffer, CancellationToken cancellationToken)
    {
        await turn.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            stream.Position = start + position;
            return await stream.ReadAsync(buffer, cancellationToken).ConfigureAwait(false);
        }
        finally
        {
            turn.Release();
        }
    }
}
