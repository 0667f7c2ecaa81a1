using Microsoft.Win32.SafeHandles;

namespace MultipartGen.Parts;

/// <summary>All the buffered files of one message, end to end: in pooled blocks up to the threshold, then in one temp file.</summary>
sealed class Spool(BodySettings settings, MessageAccount account) : IDisposable
{
    const int BlockSize = 64 << 10,
        WriteSize = 256 << 10;

    // The first block has a field of its own, so that a small upload needs no list.
    byte[]? first,
        unwritten;
    List<byte[]>? further;
    FileStream? file;
    int unwrittenLength;

    // Falls to what is in memory already when the server has no more to spare.
    long threshold = settings.MemoryThreshold;

    public long Length { get; private set; }

    public long BytesOnDisk { get; private set; }

    SafeFileHandle Handle { get; set; } = null!;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty && RoomInMemory() is { IsEmpty: false } room)
            Length += Move(ref bytes, room);
        Length += bytes.Length;
        while (!bytes.IsEmpty && HasWriteBuffer())
        {
            unwrittenLength += Move(ref bytes, unwritten.AsSpan(unwrittenLength..WriteSize));
            if (unwrittenLength == WriteSize)
                Flush();
        }

        Write(bytes);
    }

    /// <summary>Makes all that was appended readable.</summary>
    public void Flush()
    {
        Write(unwritten.AsSpan(0, unwrittenLength));
        unwrittenLength = 0;
    }

    /// <summary>Some of the bytes from a position on, if they are in memory.</summary>
    public ReadOnlyMemory<byte> InMemory(long position, long most)
    {
        if (position >= threshold)
            return default;
        var (index, offset) = Math.DivRem(position, BlockSize);
        var count = Math.Min(Math.Min(most, BlockSize - offset), threshold - position);
        return (index == 0 ? first : further![(int)index - 1]).AsMemory((int)offset, (int)count);
    }

    public int Read(long position, Span<byte> buffer)
    {
        var memory = InMemory(position, buffer.Length);
        memory.Span.CopyTo(buffer);
        return memory.IsEmpty ? RandomAccess.Read(Handle, buffer, position - threshold) : memory.Length;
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

    static int Move(ref ReadOnlySpan<byte> bytes, Span<byte> room)
    {
        var count = Math.Min(room.Length, bytes.Length);
        bytes[..count].CopyTo(room);
        bytes = bytes[count..];
        return count;
    }

    Span<byte> RoomInMemory()
    {
        if (Length < threshold && Length % BlockSize == 0 && !TryAddBlock())
            threshold = Length;
        return System.Runtime.InteropServices.MemoryMarshal.AsMemory(InMemory(Length, BlockSize)).Span;
    }

    bool TryAddBlock()
    {
        if (!account.TryHoldFile(BlockSize))
            return false;
        var block = ArrayPool<byte>.Shared.Rent(BlockSize);
        if (Length == 0)
            first = block;
        else
            (further ??= []).Add(block);
        return true;
    }

    // The buffer only spares system calls, so a busy server does without.
    bool HasWriteBuffer()
    {
        if (unwritten is null && account.TryHoldFile(WriteSize))
            unwritten = ArrayPool<byte>.Shared.Rent(WriteSize);
        return unwritten is not null;
    }

    void Write(ReadOnlySpan<byte> bytes)
    {
        if (bytes.IsEmpty)
            return;
        if (file is null)
            CreateFile();
        // Asynchronous file writes are the same call on another pool thread, and this one only reaches the page cache.
        RandomAccess.Write(Handle, bytes, BytesOnDisk);
        BytesOnDisk += bytes.Length;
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
