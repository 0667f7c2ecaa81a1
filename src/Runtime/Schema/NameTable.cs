using System.Numerics;
using System.Runtime.InteropServices;

namespace MultipartGen.Schema;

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
            while (buckets[at] != 0)
                at = (at + 1) & (buckets.Length - 1);
            buckets[at] = index + 1;
            Longest = Math.Max(Longest, names[index].Length);
        }
    }

    public int Longest { get; }

    public int IndexOf(ReadOnlySpan<byte> name)
    {
        if (name.Length > Longest)
            return -1;
        for (var at = Hash(name) & (buckets.Length - 1); buckets[at] != 0; at = (at + 1) & (buckets.Length - 1))
            if (name.SequenceEqual(names[buckets[at] - 1]))
                return buckets[at] - 1;
        return -1;
    }

    // Only the spec adds names, so a sender cannot lengthen a chain.
    static int Hash(ReadOnlySpan<byte> name)
    {
        if (name.Length < 4)
            return name.IsEmpty ? 0 : name[0] * 961 + name[name.Length / 2] * 31 + name[^1];
        var hash = (uint)name.Length;
        for (var at = 0; at < name.Length - 4; at += 4)
            hash = (hash ^ MemoryMarshal.Read<uint>(name[at..])) * 0x9E3779B1;
        hash = (hash ^ MemoryMarshal.Read<uint>(name[^4..])) * 0x9E3779B1;
        return (int)(hash ^ (hash >> 16) ^ (hash >> 24));
    }
}
