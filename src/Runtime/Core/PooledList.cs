using System.Runtime.CompilerServices;

namespace MultipartGen.Core;

/// <summary>A list in a pooled array. It is a mutable struct: never copy it, and never hold it in a <c>using</c> variable.</summary>
struct PooledList<T>
{
    T[]? items;

    public int Count { get; private set; }

    public readonly Span<T> Span => items.AsSpan(0, Count);

    public readonly ref T this[int index] => ref items![index];

    public void Add(in T item)
    {
        if (items is null || Count == items.Length)
            Grow();
        items![Count++] = item;
    }

    /// <summary>Adds an item to fill in where it stands, which spares copying a large struct.</summary>
    public ref T AddEmpty()
    {
        if (items is null || Count == items.Length)
            Grow();
        items![Count] = default!;
        return ref items[Count++];
    }

    public void Truncate(int count)
    {
        Span[count..].Clear();
        Count = count;
    }

    public void Release()
    {
        if (items is not null)
            Return(items);
        this = default;
    }

    void Grow()
    {
        var larger = ArrayPool<T>.Shared.Rent(Math.Max(16, Count * 2));
        if (items is not null)
        {
            Array.Copy(items, larger, Count);
            Return(items);
        }

        items = larger;
    }

    readonly void Return(T[] array)
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            Array.Clear(array, 0, Count);
        ArrayPool<T>.Shared.Return(array);
    }
}
