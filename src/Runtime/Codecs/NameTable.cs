using System.Numerics;

namespace MultipartGen;

/// <summary>Finds the index of a name from its UTF-8 bytes, with no string in between.</summary>
sealed class NameTable
{
    readonly byte[][] names;
    readonly int[] buckets;

    public NameTable(byte[][] names)
    {
        this.names = names;
        buckets = new int[BitOperations.RoundUpToPowerOf2((uint)names.Length * 4 + 1)];
        for (var index = 0; index < names.Length; index++)
        {
            var at = Hash(names[index]) & (buckets.Length - 1);
            while (buckets[at] != 0) at = (at + 1) & (buckets.Length - 1);
            buckets[at] = index + 1;
            Longest = Math.Max(Longest, names[index].Length);
        }
    }

    public int Longest { get; }

    public int IndexOf(ReadOnlySpan<byte> name)
    {
        if (name.Length > Longest) return -1;
        for (var at = Hash(name) & (buckets.Length - 1); buckets[at] != 0; at = (at + 1) & (buckets.Length - 1))
            if (name.SequenceEqual(names[buckets[at] - 1])) return buckets[at] - 1;
        return -1;
    }

    // Only the spec adds names, so a sender cannot lengthen a chain.
    static int Hash(ReadOnlySpan<byte> name)
    {
        var hash = name.Length;
        foreach (var unit in name) hash = hash * 31 + unit;
        return hash ^ (hash >>> 11);
    }
}
