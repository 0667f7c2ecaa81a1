using Microsoft.Win32.SafeHandles;

namespace MultipartGen.Parts;

/// <summary>All the buffered files of one message, end to end: in pooled blocks up to the threshold, then in one temp file.</summary>
sealed class Spool(BodySettings settings) : IDisposable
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
            var inMemory = Length < settings.MemoryThreshold;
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
        if (position >= settings.MemoryThreshold)
            return default;
        var (index, offset) = Math.DivRem(position, BlockSize);
        var count = Math.Min(Math.Min(most, BlockSize - offset), settings.MemoryThreshold - position);
        return (index == 0 ? first : further![(int)index - 1]).AsMemory((int)offset, (int)count);
    }

    public int Read(long position, Span<byte> buffer)
    {
        var memory = InMemory(position, buffer.Length);
        memory.Span.CopyTo(buffer);
        return memory.IsEmpty ? RandomAccess.Read(Handle, buffer, position - settings.MemoryThreshold) : memory.Length;
    }

    public void Dispose()
    {
        if (first is not null)
            ArrayPool<byte>.Shared.Return(first);
        if (unwritten is not null)
            ArrayPool<byte>.Shared.Return(unwritten);
        further?.ForEach(block => ArrayPool<byte>.Shared.Return(block));
        file?.Dispose();
        first = null;
        unwritten = null;
        further = null;
        file = null;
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
        var path = Path.Combine(settings.TempDirectory ?? Path.GetTempPath(), $"multipartgen-{Guid.NewGuid():N}.tmp");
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
