namespace MultipartGen.Parts;

sealed class BytesSource(ReadOnlyMemory<byte> bytes) : RandomAccessSource
{
    public override long? Length => bytes.Length;

    public override int Read(long position, Span<byte> buffer)
    {
        var rest = bytes.Span[(int)Math.Min(position, bytes.Length)..];
        var count = Math.Min(rest.Length, buffer.Length);
        rest[..count].CopyTo(buffer);
        return count;
    }

    public override async Task CopyToAsync(Stream destination, CancellationToken cancellationToken)
    {
        // In slices, so that progress moves and a response pipe does not copy it all at once.
        for (var rest = bytes; !rest.IsEmpty; rest = rest[Math.Min(CopySize, rest.Length)..])
            await destination.WriteAsync(rest[..Math.Min(CopySize, rest.Length)], cancellationToken).ConfigureAwait(false);
    }
}
