namespace MultipartGen.CompilerServices;

/// <summary>A generated type that is made of, and taken apart into, a row of values.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRow<TSelf>
    where TSelf : IRow<TSelf>
{
    /// <summary>Makes an instance of the values that were read.</summary>
    static abstract TSelf Create(Slots slots);

    /// <summary>Hands over the values to write.</summary>
    static abstract void Split(TSelf value, Slots slots);
}
