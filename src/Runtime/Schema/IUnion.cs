namespace MultipartGen.CompilerServices;

/// <summary>A generated union, or the base of a discriminated hierarchy.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IUnion<TSelf> : ICases<TSelf>
    where TSelf : IUnion<TSelf>
{
    /// <summary>Says what the union's schema says. Called once.</summary>
    static abstract UnionSchema DescribeCases();

    /// <summary>The number of a record's subtype. A <see cref="ClosedSet"/> knows its own.</summary>
    static virtual int SubtypeOf(TSelf value) => throw new NotSupportedException();
}
