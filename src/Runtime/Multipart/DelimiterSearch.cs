namespace MultipartGen;

/// <summary>The vectorised search for a delimiter within one block.</summary>
static class DelimiterSearch
{
    /// <summary>The first position from which the block holds the delimiter, or might hold its start as the block ends. Else -1.</summary>
    public static int Find(ReadOnlySpan<byte> block, int from, ReadOnlySpan<byte> delimiter)
    {
        if (block[from..].IndexOf(delimiter) is >= 0 and var found) return from + found;
        // A delimiter has just one CR, so only the last CR can begin one.
        var tail = Math.Max(from, block.Length - delimiter.Length + 1);
        return block[tail..].LastIndexOf((byte)'\r') is >= 0 and var last ? tail + last : -1;
    }
}
