namespace MultipartGen;

/// <summary>A stream that only goes forward, with the members that follow from that.</summary>
abstract class ForwardStream : Stream
{
    public override bool CanSeek => false;

    public override long Length =>
        throw new NotSupportedException("The length of this stream is not known. Copy it, or leave the operation buffered.");

    public override long Position
    {
        get => throw CannotSeek();
        set => throw CannotSeek();
    }

    public override long Seek(long offset, SeekOrigin origin) => throw CannotSeek();

    public override void SetLength(long value) => throw CannotSeek();

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public abstract override int Read(Span<byte> buffer);

    public abstract override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default);

    public abstract override void Write(ReadOnlySpan<byte> buffer);

    public abstract override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default);

    static NotSupportedException CannotSeek() => new("This stream cannot seek.");
}

abstract class ReadOnlyStream : ForwardStream
{
    public override bool CanRead => true;

    public override bool CanWrite => false;

    public override void Flush() { }

    public override void Write(ReadOnlySpan<byte> buffer) => throw new NotSupportedException();

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        throw new NotSupportedException();
}

/// <summary>Counts what is written to a stream, to report progress or to hold a source to the length that it gave.</summary>
sealed class MeteredStream(Stream inner, long? expected, IProgress<TransferProgress>? progress = null) : ForwardStream
{
    long written;

    public override bool CanRead => false;

    public override bool CanWrite => true;

    public static Task CopyExactlyAsync(FileSource source, Stream destination, CancellationToken cancellationToken) =>
        source is BytesSource || source.Length is null
            ? source.CopyToAsync(destination, cancellationToken)
            : new MeteredStream(destination, source.Length).CopyAsync(source, cancellationToken);

    public override void Flush() => inner.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken) => inner.FlushAsync(cancellationToken);

    public override int Read(Span<byte> buffer) => throw new NotSupportedException();

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        throw new NotSupportedException();

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        Count(buffer.Length);
        inner.Write(buffer);
        progress?.Report(new(written, expected));
    }

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Count(buffer.Length);
        await inner.WriteAsync(buffer, cancellationToken).ConfigureAwait(false);
        progress?.Report(new(written, expected));
    }

    async Task CopyAsync(FileSource source, CancellationToken cancellationToken)
    {
        await source.CopyToAsync(this, cancellationToken).ConfigureAwait(false);
        if (written < expected)
            throw new InvalidOperationException(
                FormattableString.Invariant($"The file is shorter than it said: {written} bytes of {expected}.")
            );
    }

    void Count(int count)
    {
        if ((written += count) > expected)
            throw new InvalidOperationException(FormattableString.Invariant($"The file is longer than the {expected} bytes that it said."));
    }
}
