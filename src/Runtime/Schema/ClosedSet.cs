namespace MultipartGen.CompilerServices;

/// <summary>
/// The base of a generated closed set of cases: a response, a union, or a body of several types. Two cases are equal when their values are.
/// </summary>
/// <remarks>A record would cost the compiler five times the methods, and its copy constructor would let anyone add a case.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ClosedSet
{
    readonly object? first;

    // A response's status and headers. Most cases have neither.
    readonly object?[] rest = [];

    /// <summary>Makes the case with this number.</summary>
    protected ClosedSet(int index, object? value)
    {
        Index = index;
        first = value;
    }

    internal int Index { get; }

    /// <summary>The case's value is at 0. A response's status and headers follow. No generated name can clash with an indexer.</summary>
    protected object? this[int slot]
    {
        get
        {
            if (slot == 0)
                return first;
            return slot <= rest.Length ? rest[slot - 1] : null;
        }
        init
        {
            if (rest.Length < slot)
                Array.Resize(ref rest, slot);
            rest[slot - 1] = value;
        }
    }

    /// <summary>Whether both are the same case, with equal values.</summary>
    public static bool operator ==(ClosedSet? left, ClosedSet? right) => Equals(left, right);

    /// <summary>Whether the cases or their values differ.</summary>
    public static bool operator !=(ClosedSet? left, ClosedSet? right) => !Equals(left, right);

    /// <inheritdoc/>
    public override bool Equals(object? obj) =>
        obj is ClosedSet other
        && other.GetType() == GetType()
        && Enumerable.Range(0, Math.Max(rest.Length, other.rest.Length) + 1).All(slot => Contents.AreEqual(Given(slot), other.Given(slot)));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(GetType(), Contents.Hash(first));

    /// <summary>The case's name, and the values that it has.</summary>
    public override string ToString()
    {
        var values = Enumerable.Range(0, rest.Length + 1).Select(Printed).OfType<object>().ToList();
        return values.Count == 0 ? GetType().Name : $"{GetType().Name}({string.Join(", ", values)})";
    }

    internal object? ValueAt(int slot) => this[slot];

    /// <summary>Hands over the values to write, and gives the number of the case.</summary>
    internal int Split(Span<Slot> row)
    {
        row[0].Set(first);
        for (var slot = 1; slot <= rest.Length; slot++)
            if (Given(slot) is { } value)
                row[slot].Set(value is IOptional optional ? optional.Value : value);
        return Index;
    }

    object? Printed(int slot) => Given(slot) is not null && this is IHoldsSecrets secrets && secrets.IsSecret(slot) ? "***" : Given(slot);

    object? Given(int slot) => this[slot] is IOptional { IsSet: false } ? null : this[slot];
}
