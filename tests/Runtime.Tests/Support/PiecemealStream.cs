namespace MultipartGen.Tests;

/// <summary>A stream that cannot seek, and whose reads end at the given offsets.</summary>
sealed class PiecemealStream(byte[] bytes, IEnumerable<int> cuts = null) : ReadOnlyStream
{
    readonly Queue<int> cuts = new((cuts ?? []).Order());
    int position;

    public bool IsDisposed { get; private set; }

    public override int Read(Span<byte> buffer)
    {
        while (cuts.TryPeek(out var passed) && passed <= position)
            cuts.Dequeue();
        var count = Math.Min(buffer.Length, Math.Min(bytes.Length, cuts.TryPeek(out var next) ? next : bytes.Length) - position);
        bytes.AsSpan(position, count).CopyTo(buffer);
        position += count;
        return count;
    }

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) => new(Read(buffer.Span));

    protected override void Dispose(bool disposing)
    {
        IsDisposed = true;
        base.Dispose(disposing);
    }
}
