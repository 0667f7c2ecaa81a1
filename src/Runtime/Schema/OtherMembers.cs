using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace MultipartGen.CompilerServices;

/// <summary>As <see cref="OtherMembers{T}"/>, for untyped members. Nearly every record has one, and a generic type would slow the compiler.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2231", Justification = "Only a record's own Equals compares it.")]
public struct OtherMembers : IEquatable<OtherMembers>
{
    IReadOnlyDictionary<string, JsonElement>? members;

    /// <summary>The members.</summary>
    public IReadOnlyDictionary<string, JsonElement> Value
    {
        readonly get => members ?? ReadOnlyDictionary<string, JsonElement>.Empty;
        set => members = value;
    }

    /// <inheritdoc/>
    public readonly bool Equals(OtherMembers other) => Contents.AreEqual(Value, other.Value);

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is OtherMembers other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => Contents.Hash(Value);
}
