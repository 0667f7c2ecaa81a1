namespace MultipartGen.Core;

/// <summary>Collects the items of an array. A long one is kept in pieces, because doubling would touch up to four times its size.</summary>
struct ArrayBuilder<T>
{
    const int PieceLength = 1 << 14;

    PooledList<T> last;
    List<T[]>? pieces;

    public void Add(in T item)
    {
        if (last.Count == PieceLength)
        {
            (pieces ??= []).Add(last.Span.ToArray());
            last.Truncate(0);
        }

        last.Add(item);
    }

    public readonly T[] ToArray()
    {
        if (pieces is null)
            return last.Span.ToArray();
        var all = new T[pieces.Count * PieceLength + last.Count];
        for (var index = 0; index < pieces.Count; index++)
            pieces[index].CopyTo(all, index * PieceLength);
        last.Span.CopyTo(all.AsSpan(pieces.Count * PieceLength));
        return all;
    }

    public void Release() => last.Release();
}
