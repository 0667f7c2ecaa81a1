namespace MultipartGen;

/// <summary>Where a file's bytes are.</summary>
abstract class FileSource
{
    protected const int CopySize = 256 << 10;

    public abstract long? Length { get; }

    public abstract Stream Open();

    public virtual async Task CopyToAsync(Stream destination, CancellationToken cancellationToken)
    {
        var content = Open();
        await using (content.ConfigureAwait(false))
            await content.CopyToAsync(destination, CopySize, cancellationToken).ConfigureAwait(false);
    }

    public virtual void Release() { }
}

sealed class PathSource(string path) : FileSource
{
    readonly string path = Path.GetFullPath(path);

    public override long? Length { get; } =
        (File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path)).Length;

    public override Stream Open() =>
        new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.Read | FileShare.Delete,
            0,
            FileOptions.Asynchronous | FileOptions.SequentialScan
        );
}

/// <summary>Bytes that can be read at any position, by several readers at once.</summary>
abstract class RandomAccessSource : FileSource
{
    public abstract int Read(long position, Span<byte> buffer);

    public virtual ValueTask<int> ReadAsync(long position, Memory<byte> buffer, CancellationToken cancellationToken) =>
        new(Read(position, buffer.Span));

    public override Stream Open() => new Cursor(this);

    sealed class Cursor(RandomAccessSource source) : ReadOnlyStream
    {
        long position;

        public override bool CanSeek => true;

        public override long Length => source.Length!.Value;

        public override long Position
        {
            get => position;
            set => Seek(value, SeekOrigin.Begin);
        }

        public override long Seek(long offset, SeekOrigin origin)
        {
            var target =
                offset
                + origin switch
                {
                    SeekOrigin.Begin => 0,
                    SeekOrigin.Current => position,
                    _ => Length,
                };
            return position = target >= 0 ? target : throw new IOException("Cannot seek before the start of the file.");
        }

        public override int Read(Span<byte> buffer) => Advance(source.Read(position, buffer));

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            cancellationToken.ThrowIfCancellationRequested();
            return Advance(await source.ReadAsync(position, buffer, cancellationToken).ConfigureAwait(false));
        }

        int Advance(int count)
        {
            position += count;
            return count;
        }
    }
}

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
