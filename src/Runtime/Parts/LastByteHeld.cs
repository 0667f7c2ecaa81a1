namespace MultipartGen.Parts;

/// <summary>Gives a source's last byte only once the source has ended, so that a reader who counts bytes cannot finish a bad file.</summary>
/// <param name="source">The content, which throws in place of ending if its message is bad.</param>
/// <param name="length">Its length if that is known, which spares holding back a byte of every block.</param>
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
            ended = pull == Pull.End;
            Hold(ended ? default : block);
            if (earlier is null)
                continue;
            released[0] = earlier.Value;
            block = released;
            return Pull.Data;
        }

        block = waiting;
        waiting = default;
        return block.IsEmpty ? Pull.End : Pull.Data;
    }

    void Hold(ReadOnlyMemory<byte> block)
    {
        count += block.Length;
        var mayBeLast = !block.IsEmpty && (length is null || count >= length);
        held = mayBeLast ? block.Span[^1] : null;
        waiting = mayBeLast ? block[..^1] : block;
    }
}
