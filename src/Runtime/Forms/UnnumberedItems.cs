namespace MultipartGen.Forms;

/// <summary>Numbers the objects of <c>items[][sku]</c>, as Rails writes them: a member that the current one has begins the next.</summary>
sealed class UnnumberedItems
{
    readonly Dictionary<string, int> lastHolder = [];
    string? previous;
    int current;

    /// <summary>The index of the item that takes a member, given the rest of its name.</summary>
    public int IndexOf(ReadOnlySpan<byte> path)
    {
        // An array inside an item has its entries one after the other, and all of them are one member.
        var array = path.IndexOf("[]"u8);
        var member = Encoding.Latin1.GetString(array < 0 ? path : path[..array]);
        var goesOn = array >= 0 && member == previous;
        if (!goesOn && lastHolder.GetValueOrDefault(member, -1) == current)
            current++;
        previous = member;
        return lastHolder[member] = current;
    }
}
