namespace MultipartGen.Core;

/// <summary>Pooled room for many small values. One value is written at a time, and never moves once it is taken.</summary>
struct Arena
{
    const int BlockSize = 4096;

    byte[]? block;
    List<byte[]>? full;
    int start,
        end;

    /// <summary>The length of the value that is being written.</summary>
    public readonly int Pending => end - start;

    public Span<byte> GetSpan(int count)
    {
        if (block is null || block.Length - end < count)
            Grow(count);
        return block.AsSpan(end);
    }

    public void Advance(int count) => end += count;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        end += bytes.Length;
    }

    public ReadOnlyMemory<byte> Take()
    {
        var value = new ReadOnlyMemory<byte>(block, start, end - start);
        start = end;
        return value;
    }

    public ReadOnlyMemory<byte> Keep(ReadOnlySpan<byte> bytes)
    {
        Append(bytes);
        return Take();
    }

    public ReadOnlyMemory<byte> Keep(ReadOnlySpan<char> text)
    {
        Advance(Encoding.UTF8.GetBytes(text, GetSpan(Encoding.UTF8.GetByteCount(text))));
        return Take();
    }

    public void Release()
    {
        if (block is not null)
            ArrayPool<byte>.Shared.Return(block);
        full?.ForEach(array => ArrayPool<byte>.Shared.Return(array));
        this = default;
    }

    void Grow(int count)
    {
        var pending = Pending;
        var next = ArrayPool<byte>.Shared.Rent(Math.Max(BlockSize, checked(pending + count)));
        if (block is not null)
        {
            block.AsSpan(start, pending).CopyTo(next);
            if (start == 0)
                ArrayPool<byte>.Shared.Return(block);
            else
                (full ??= []).Add(block);
        }

        block = next;
        start = 0;
        end = pending;
    }
}
