using Microsoft.Win32.SafeHandles;

namespace MultipartGen;

/// <summary>All the buffered files of one message, end to end: in pooled blocks up to the threshold, then in one temp file.</summary>
sealed class Spool(Limits limits) : IDisposable
{
    const int BlockSize = 64 << 10,
        WriteSize = 256 << 10;

    // The first block has a field of its own, so that a small upload needs no list.
    byte[]? first,
        unwritten;
    List<byte[]>? further;
    FileStream? file;
    int unwrittenLength;

    public long Length { get; private set; }

    public long BytesOnDisk { get; private set; }

    SafeFileHandle Handle { get; set; } = null!;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            var inMemory = Length < limits.MemoryThreshold;
            var room = inMemory
                ? RoomInMemory()
                : (unwritten ??= ArrayPool<byte>.Shared.Rent(WriteSize)).AsSpan(unwrittenLength..WriteSize);
            var count = Math.Min(room.Length, bytes.Length);
            bytes[..count].CopyTo(room);
            bytes = bytes[count..];
            Length += count;
            if (!inMemory && (unwrittenLength += count) == WriteSize)
                Flush();
        }
    }

    /// <summary>Makes all that was appended readable.</summary>
    public void Flush()
    {
        if (unwrittenLength == 0)
            return;
        if (file is null)
            CreateFile();
        // Asynchronous file writes are the same call on another pool thread, and this one only reaches the page cache.
        RandomAccess.Write(Handle, unwritten.AsSpan(0, unwrittenLength), BytesOnDisk);
        BytesOnDisk += unwrittenLength;
        unwrittenLength = 0;
    }

    /// <summary>Some of the bytes from a position on, if they are in memory.</summary>
    public ReadOnlyMemory<byte> InMemory(long position, long most)
    {
        if (position >= limits.MemoryThreshold)
            return default;
        var (index, offset) = Math.DivRem(position, BlockSize);
        var count = Math.Min(Math.Min(most, BlockSize - offset), limits.MemoryThreshold - position);
        return (index == 0 ? first : further![(int)index - 1]).AsMemory((int)offset, (int)count);
    }

    public int Read(long position, Span<byte> buffer)
    {
        var memory = InMemory(position, buffer.Length);
        memory.Span.CopyTo(buffer);
        return memory.IsEmpty ? RandomAccess.Read(Handle, buffer, position - limits.MemoryThreshold) : memory.Length;
    }

    public void Dispose()
    {
        if (first is not null)
            ArrayPool<byte>.Shared.Return(first);
        if (unwritten is not null)
            ArrayPool<byte>.Shared.Return(unwritten);
        further?.ForEach(block => ArrayPool<byte>.Shared.Return(block));
        file?.Dispose();
        (first, unwritten, further, file) = (null, null, null, null);
    }

    Span<byte> RoomInMemory()
    {
        if (Length == 0)
            first = ArrayPool<byte>.Shared.Rent(BlockSize);
        else if (Length % BlockSize == 0)
            (further ??= []).Add(ArrayPool<byte>.Shared.Rent(BlockSize));
        return System.Runtime.InteropServices.MemoryMarshal.AsMemory(InMemory(Length, BlockSize)).Span;
    }

    void CreateFile()
    {
        var path = Path.Combine(limits.TempDirectory ?? Path.GetTempPath(), $"multipartgen-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 0,
        };
        if (OperatingSystem.IsWindows())
            options.Options = FileOptions.DeleteOnClose;
        else
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        file = new FileStream(path, options);
        Handle = file.SafeFileHandle;
        // With no name, the file is gone however the process ends.
        if (!OperatingSystem.IsWindows())
            File.Delete(path);
    }
}

/// <summary>One buffered file.</summary>
sealed class SpooledSource(IncomingBody body, long start, long length) : RandomAccessSource
{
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
        try
        {
            for (long position = 0; position < length;)
            {
                var chunk = body.Spool.InMemory(start + position, length - position);
                if (chunk.IsEmpty)
                    chunk = (scratch ??= ArrayPool<byte>.Shared.Rent(CopySize)).AsMemory(0, Read(position, scratch));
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
        }
    }
}
