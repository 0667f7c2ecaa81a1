using System.Diagnostics.CodeAnalysis;

namespace MultipartGen.CompilerServices;

/// <summary>The field of a record that holds a list, a map, bytes or JSON, and is equal by their content.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2231", Justification = "Only a record's own Equals compares it.")]
public struct ByValue<T> : IEquatable<ByValue<T>>
{
    /// <summary>The member's value.</summary>
    public T Value { get; set; }

    /// <inheritdoc/>
    public readonly bool Equals(ByValue<T> other) => Contents.AreEqual(Value, other.Value);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is ByValue<T> other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => Contents.Hash(Value);
}
