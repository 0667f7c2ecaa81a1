using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace MultipartGen.Multipart;

/// <summary>The vectorised search for a delimiter within one block.</summary>
static class DelimiterSearch
{
    const int Width = 32;

    /// <summary>The first position from which the block holds the delimiter, or might hold its start as the block ends. Else -1.</summary>
    public static int Find(ReadOnlySpan<byte> block, int from, ReadOnlySpan<byte> delimiter)
    {
        var rest = block[from..];
        var found =
            Vector256.IsHardwareAccelerated && delimiter.Length is >= 16 and <= 2 * Width && rest.Length >= delimiter.Length + Width
                ? IndexOf(rest, delimiter)
                : rest.IndexOf(delimiter);
        if (found >= 0)
            return from + found;
        // A delimiter has just one LF, so only the last LF can begin one.
        var tail = Math.Max(from, block.Length - delimiter.Length + 1);
        return block[tail..].LastIndexOf((byte)'\n') is >= 0 and var last ? tail + last : -1;
    }

    /// <summary>
    /// Like the platform's IndexOf, this looks for the first and the last byte together. It also compares candidates inline,
    /// where the platform makes a call for each, so content that is full of near-boundaries stays fast.
    /// </summary>
    static int IndexOf(ReadOnlySpan<byte> text, ReadOnlySpan<byte> delimiter)
    {
        ref var start = ref MemoryMarshal.GetReference(text);
        ref var wanted = ref MemoryMarshal.GetReference(delimiter);
        var span = (nuint)delimiter.Length - 1;
        var first = Vector256.Create(delimiter[0]);
        var last = Vector256.Create(delimiter[^1]);
        // The last window ends exactly at the end of the text, and may overlap the one before it.
        var lastWindow = (nuint)text.Length - span - Width;
        for (nuint at = 0; ; at += Width)
        {
            // Most of a file holds no candidate, and is passed over two windows at a time.
            while (at + Width <= lastWindow && (Hits(ref start, at, span, first, last) | Hits(ref start, at + Width, span, first, last)) == default)
                at += 2 * Width;
            if (at > lastWindow)
                at = lastWindow;
            var hits = Hits(ref start, at, span, first, last);
            for (var mask = hits.ExtractMostSignificantBits(); mask != 0; mask &= mask - 1)
            {
                var candidate = at + (nuint)BitOperations.TrailingZeroCount(mask);
                if (
                    Matches(ref Unsafe.Add(ref start, candidate), ref wanted, span + 1)
                    && !IsFollowedByText(text, (int)(candidate + span + 1))
                )
                    return (int)candidate;
            }

            if (at == lastWindow)
                return -1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static Vector256<byte> Hits(ref byte text, nuint at, nuint span, Vector256<byte> first, Vector256<byte> last) =>
        Vector256.Equals(first, Vector256.LoadUnsafe(ref text, at)) & Vector256.Equals(last, Vector256.LoadUnsafe(ref text, at + span));

    // The caller would find this too, at the price of starting the search again.
    static bool IsFollowedByText(ReadOnlySpan<byte> text, int end) => (uint)end < (uint)text.Length && text[end] > ' ' && text[end] != '-';

    /// <summary>Compares 16 to 64 bytes as a head and a tail that may overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool Matches(ref byte text, ref byte wanted, nuint length) =>
        length >= Width
            ? (
                (Vector256.LoadUnsafe(ref text) ^ Vector256.LoadUnsafe(ref wanted))
                | (Vector256.LoadUnsafe(ref text, length - Width) ^ Vector256.LoadUnsafe(ref wanted, length - Width))
            ) == Vector256<byte>.Zero
            : (
                (Vector128.LoadUnsafe(ref text) ^ Vector128.LoadUnsafe(ref wanted))
                | (Vector128.LoadUnsafe(ref text, length - 16) ^ Vector128.LoadUnsafe(ref wanted, length - 16))
            ) == Vector128<byte>.Zero;
}
