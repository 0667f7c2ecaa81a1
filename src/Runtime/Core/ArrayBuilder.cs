using System.Runtime.CompilerServices;

namespace MultipartGen.Core;

/// <summary>
/// Collects the items of an array. A short one stays on the stack, because renting costs more than reading it.
/// A long one is kept in pieces, because doubling would touch up to four times its size.
/// </summary>
struct ArrayBuilder<T>
{
    const int ShortLength = 8,
        PieceLength = 1 << 14;

    FirstItems first;
    int count;
    PooledList<T> last;
    List<T[]>? pieces;

    public void Add(in T item)
    {
        if (count < ShortLength)
            first[count] = item;
        else
            AddLater(item);
        count++;
    }

    public readonly T[] ToArray()
    {
        if (count == 0)
            return [];
        var all = new T[count];
        ReadOnlySpan<T> start = first;
        start[..Math.Min(count, ShortLength)].CopyTo(all);
        if (count <= ShortLength)
            return all;
        for (var index = 0; index < pieces?.Count; index++)
            pieces[index].CopyTo(all, ShortLength + index * PieceLength);
        last.Span.CopyTo(all.AsSpan(count - last.Count));
        return all;
    }

    public void Release()
    {
        if (count > ShortLength)
            last.Release();
    }

    void AddLater(in T item)
    {
        if (last.Count == PieceLength)
        {
            (pieces ??= []).Add(last.Span.ToArray());
            last.Truncate(0);
        }

        last.Add(item);
    }

    [InlineArray(ShortLength)]
    struct FirstItems
    {
        T item;
    }
}
