namespace MultipartGen.Core;

/// <summary>Growing bytes in a pooled array. Spans into it end with the next write.</summary>
sealed class ByteBuffer : IBufferWriter<byte>, IDisposable
{
    byte[] array = [];

    public int Length { get; set; }

    public Span<byte> Span => array.AsSpan(0, Length);

    public ReadOnlyMemory<byte> Memory => array.AsMemory(0, Length);

    public void Advance(int count) => Length += count;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return array.AsMemory(Length);
    }

    public Span<byte> GetSpan(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return array.AsSpan(Length);
    }

    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(GetSpan(bytes.Length));
        Length += bytes.Length;
    }

    public void Append(ReadOnlySpan<char> text) =>
        Advance(Encoding.UTF8.GetBytes(text, GetSpan(text.Length < 1024 ? text.Length * 3 : Encoding.UTF8.GetByteCount(text))));

    public override string ToString() => Encoding.UTF8.GetString(Span);

    /// <summary>Gives the array back. The buffer is then empty, and can be used again.</summary>
    public void Dispose()
    {
        if (array.Length > 0)
            ArrayPool<byte>.Shared.Return(array);
        array = [];
        Length = 0;
    }

    void Reserve(int count)
    {
        if (array.Length - Length < Math.Max(count, 1))
            Grow(count);
    }

    void Grow(int count)
    {
        var wanted = Math.Max(checked(Length + Math.Max(count, 1024)), (int)Math.Min(array.Length * 2L, Array.MaxLength));
        var larger = ArrayPool<byte>.Shared.Rent(wanted);
        Span.CopyTo(larger);
        if (array.Length > 0)
            ArrayPool<byte>.Shared.Return(array);
        array = larger;
    }
}
