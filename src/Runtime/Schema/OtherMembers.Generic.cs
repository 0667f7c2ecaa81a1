using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace MultipartGen.CompilerServices;

/// <summary>The field of a record that holds the members that its schema does not name. It starts empty, and is equal by content.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2231", Justification = "Only a record's own Equals compares it.")]
public struct OtherMembers<T> : IEquatable<OtherMembers<T>>
{
    IReadOnlyDictionary<string, T>? members;

    /// <summary>The members.</summary>
    public IReadOnlyDictionary<string, T> Value
    {
        readonly get => members ?? ReadOnlyDictionary<string, T>.Empty;
        set => members = value;
    }

    /// <inheritdoc/>
    public readonly bool Equals(OtherMembers<T> other) => Contents.AreEqual(Value, other.Value);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is OtherMembers<T> other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => Contents.Hash(Value);
}
