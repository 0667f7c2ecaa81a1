namespace MultipartGen.Forms;

/// <summary>The first bytes of a part, read ahead to learn whether it is a file at all, and then given back as its content.</summary>
struct PartStart
{
    byte[]? copied;
    int count;
    ReadOnlyMemory<byte> rest;

    /// <summary>All of a part that may be one of <see cref="ScriptWords"/>, or as much as tells. Else empty.</summary>
    public readonly ReadOnlySpan<byte> Text => copied.AsSpan(0, count);

    public readonly bool IsEmpty => count == 0 && rest.IsEmpty;

    /// <summary>False when more must arrive first.</summary>
    public bool TryRead(IBlockSource content)
    {
        while (count < ScriptWords.Longest)
        {
            var pull = content.TryRead(out rest);
            if (pull != Pull.Data)
                return pull == Pull.End;
            if (count == 0 && !ScriptWords.MayBeginWith(rest.Span[0]))
                break;
            var taken = Math.Min(rest.Length, ScriptWords.Longest - count);
            rest.Span[..taken].CopyTo((copied ??= new byte[ScriptWords.Longest]).AsSpan(count));
            count += taken;
            rest = rest[taken..];
        }

        return true;
    }

    /// <summary>The next block of what was read ahead.</summary>
    public ReadOnlyMemory<byte> Take()
    {
        var block = count > 0 ? copied.AsMemory(0, count) : rest;
        if (count == 0)
            rest = default;
        count = 0;
        return block;
    }
}
