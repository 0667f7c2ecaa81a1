using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Documents;

/// <summary>Shares the short strings that a spec repeats thousands of times, such as "type" and "string".</summary>
internal sealed class StringPool
{
    const int MaxLength = 48;
    const int Size = 4096;

    // A collision only costs an allocation, so the newer string takes the slot.
    readonly string?[] slots = new string?[Size];

    [MethodImpl(Jit.OptimizeAtOnce)]
    public string Substring(string text, int start, int length)
    {
        if (length is 0 or > MaxLength)
            return text.Substring(start, length);

        var hash = (((((length * 31) + text[start]) * 31) + text[start + (length / 2)]) * 31) + text[start + length - 1];
        ref var slot = ref slots[hash % Size];
        if (slot?.Length != length || string.CompareOrdinal(slot, 0, text, start, length) != 0)
            slot = text.Substring(start, length);
        return slot;
    }
}
