namespace MultipartGen.Parts;

/// <summary>Bytes that can be read at any position, by several readers at once.</summary>
abstract class RandomAccessSource : FileSource
{
    protected override bool CanReadTwice => true;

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
