namespace MultipartGen.Parts;

/// <summary>Gives a source's last byte only once the source has ended, so that a reader who counts bytes cannot finish a bad file.</summary>
/// <param name="source">The content, which throws in place of ending if its message is bad.</param>
/// <param name="length">Its length, if that is known.</param>
sealed class LastByteHeld(IBlockSource source, long? length) : IBlockSource
{
    readonly byte[] released = new byte[1];
    ReadOnlyMemory<byte> waiting;
    byte? held;
    long count;
    bool ended;

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        while (waiting.IsEmpty && !ended)
        {
            var pull = source.TryRead(out block);
            if (pull == Pull.Wait)
                return pull;
            var earlier = held;
            held = null;
            ended = pull == Pull.End;
            block = ended ? default : HoldBack(block);
            if (earlier is { } heldByte)
            {
                waiting = block;
                released[0] = heldByte;
                block = released;
            }

            if (!block.IsEmpty)
                return Pull.Data;
        }

        block = waiting;
        waiting = default;
        return block.IsEmpty ? Pull.End : Pull.Data;
    }

    /// <summary>A byte that is held costs the reader a write of its own, so none is held where more is known to follow.</summary>
    ReadOnlyMemory<byte> HoldBack(ReadOnlyMemory<byte> block)
    {
        count += block.Length;
        var hasMore = length is null ? source.Peek() is not null : count < length;
        if (hasMore || block.IsEmpty)
            return block;
        held = block.Span[^1];
        return block[..^1];
    }
}
