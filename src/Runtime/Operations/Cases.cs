namespace MultipartGen.CompilerServices;

/// <summary>Makes the cases of a generated hierarchy.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Cases
{
    private protected Cases() { }

    /// <summary>The cases of <typeparamref name="T"/>.</summary>
    public static Cases Of<T>()
        where T : class, ICases<T> => new Typed<T>();

    internal abstract object Create(int index, Span<Slot> row);

    sealed class Typed<T> : Cases
        where T : class, ICases<T>
    {
        internal override object Create(int index, Span<Slot> row) => T.CreateCase(index, new(row));
    }
}
