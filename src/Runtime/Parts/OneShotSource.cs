namespace MultipartGen.Parts;

/// <summary>A caller's stream that cannot seek.</summary>
sealed class OneShotSource(Stream stream, long? length) : FileSource
{
    int opened;

    public override long? Length => length;

    public override Stream Open() =>
        Interlocked.Exchange(ref opened, 1) == 0
            ? new Borrowed(stream)
            : throw new InvalidOperationException(
                "The file's stream cannot seek, so it can be read only once, and a request with it cannot be retried. Use FromPath, FromBytes or a stream that can seek."
            );

    sealed class Borrowed(Stream inner) : ReadOnlyStream
    {
        public override int Read(Span<byte> buffer) => inner.Read(buffer);

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            inner.ReadAsync(buffer, cancellationToken);
    }
}
