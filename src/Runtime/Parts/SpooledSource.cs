namespace MultipartGen.Parts;

/// <summary>One buffered file.</summary>
sealed class SpooledSource(IncomingBody body, long start, long length) : RandomAccessSource
{
    // For when the server has no memory to spare, as a crowd of copies to slow destinations would hold a buffer each.
    const int SmallCopySize = 16 << 10;

    public override long? Length => length;

    public override Stream Open()
    {
        using (body.Use())
            return base.Open();
    }

    public override int Read(long position, Span<byte> buffer)
    {
        using var use = body.Use();
        var count = (int)Math.Clamp(length - position, 0, buffer.Length);
        return count == 0 ? 0 : body.Spool.Read(start + position, buffer[..count]);
    }

    public override async Task CopyToAsync(Stream destination, CancellationToken cancellationToken)
    {
        // Keeps the blocks out of the pool for as long as the destination may look at them.
        using var use = body.Use();
        byte[]? scratch = null;
        var budget = body.Settings.Budget;
        var isBudgeted = false;
        try
        {
            for (long position = 0; position < length;)
            {
                var chunk = body.Spool.InMemory(start + position, length - position);
                if (chunk.IsEmpty && scratch is null)
                {
                    isBudgeted = budget?.TryTakeForFile(CopySize) == true;
                    scratch = ArrayPool<byte>.Shared.Rent(isBudgeted || budget is null ? CopySize : SmallCopySize);
                }

                if (chunk.IsEmpty)
                    chunk = scratch.AsMemory(0, Read(position, scratch));
                if (chunk.IsEmpty)
                    throw new IOException("The temp file is shorter than what was written to it.");
                await destination.WriteAsync(chunk, cancellationToken).ConfigureAwait(false);
                position += chunk.Length;
            }
        }
        finally
        {
            if (scratch is not null)
                ArrayPool<byte>.Shared.Return(scratch);
            if (isBudgeted)
                budget!.Give(CopySize);
        }
    }
}
