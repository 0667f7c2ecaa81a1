namespace MultipartGen.Integrity;

/// <summary>Looks at the start of a source, and then gives all of it.</summary>
sealed class FirstBytes(IBlockSource source) : IBlockSource
{
    // The resource header of the MIME Sniffing standard.
    const int Wanted = 1445;

    byte[]? copy;
    ReadOnlyMemory<byte> start;
    ReadOnlyMemory<byte> rest;
    bool isFilled;
    bool isGiven;

    /// <summary>Valid from when <see cref="TryFill"/> succeeds until the first read.</summary>
    public ReadOnlySpan<byte> Span => start.Span[..Math.Min(start.Length, Wanted)];

    /// <summary>False when more must arrive first.</summary>
    public bool TryFill()
    {
        while (!isFilled)
        {
            var pull = source.TryRead(out var block);
            if (pull == Pull.Wait)
                return false;
            if (pull == Pull.Data)
                Keep(block);
            isFilled = pull == Pull.End || start.Length >= Wanted;
        }

        return true;
    }

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        if (!isGiven && !start.IsEmpty)
        {
            isGiven = true;
            block = start;
            return Pull.Data;
        }

        if (rest.IsEmpty)
            return source.TryRead(out block);
        block = rest;
        rest = default;
        return Pull.Data;
    }

    void Keep(ReadOnlyMemory<byte> block)
    {
        if (start.IsEmpty && block.Length >= Wanted)
        {
            start = block;
            return;
        }

        // A block lasts only until the next is asked for.
        copy ??= new byte[Wanted];
        var count = Math.Min(block.Length, Wanted - start.Length);
        block[..count].CopyTo(copy.AsMemory(start.Length));
        start = copy.AsMemory(0, start.Length + count);
        rest = block[count..];
    }
}
