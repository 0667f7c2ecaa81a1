namespace MultipartGen.Parts;

/// <summary>Counts what is written to a stream, to report progress or to hold a source to the length that it gave.</summary>
sealed class MeteredStream(Stream inner, long? expected, IProgress<TransferProgress>? progress = null) : WriteOnlyStream
{
    long written;

    public static Task CopyExactlyAsync(FileSource source, Stream destination, CancellationToken cancellationToken) =>
        source is BytesSource || source.Length is null
            ? source.CopyToAsync(destination, cancellationToken)
            : new MeteredStream(destination, source.Length).CopyAsync(source, cancellationToken);

    public override void Flush() => inner.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken) => inner.FlushAsync(cancellationToken);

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
