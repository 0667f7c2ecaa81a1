using System.Collections;
using System.Runtime.CompilerServices;

namespace MultipartGen.Schema;

/// <summary>Compares values by what they hold: lists in order, maps and JSON objects in any order, and JSON numbers by their value.</summary>
static class Contents
{
    public static bool AreEqual(object? left, object? right)
    {
        if (ReferenceEquals(left, right))
            return true;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return (left, right) switch
        {
            (string one, _) => one.Equals(right),
            (byte[] one, byte[] other) => one.AsSpan().SequenceEqual(other),
            (JsonElement one, JsonElement other) => one.ValueKind == other.ValueKind && AreEqual(Unpack(one), Unpack(other)),
            (IOptional one, IOptional other) => one.IsSet == other.IsSet && AreEqual(one.Value, other.Value),
            (IDictionary one, IDictionary other) => MapsAreEqual(one, other),
            (IDictionary, _) or (_, IDictionary) => false,
            (IEnumerable one, IEnumerable other) => one.Cast<object?>().SequenceEqual(other.Cast<object?>(), Comparer.Instance),
            _ => Equals(left, right),
        };
    }

    public static int Hash(object? value)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return value switch
        {
            null => 0,
            string text => text.GetHashCode(),
            byte[] bytes => HashBytes(bytes),
            JsonElement json => Hash(Unpack(json)),
            IOptional optional => Hash(optional.Value),
            IDictionary map => HashMap(map),
            IEnumerable items => items.Cast<object?>().Aggregate(1, (hash, item) => HashCode.Combine(hash, Hash(item))),
            _ => value.GetHashCode(),
        };
    }

    static bool MapsAreEqual(IDictionary one, IDictionary other)
    {
        if (one.Count != other.Count)
            return false;
        // A map's own comparer may ignore case, which the wire does not.
        var remaining = new Dictionary<object, object?>(other.Count);
        foreach (DictionaryEntry entry in other)
            remaining[entry.Key] = entry.Value;
        foreach (DictionaryEntry entry in one)
        {
            if (!remaining.Remove(entry.Key, out var value) || !AreEqual(entry.Value, value))
                return false;
        }

        return true;
    }

    static int HashMap(IDictionary map)
    {
        var sum = 0;
        foreach (DictionaryEntry entry in map)
            sum += HashCode.Combine(entry.Key, Hash(entry.Value));
        return sum;
    }

    static int HashBytes(byte[] bytes)
    {
        var hash = new HashCode();
        hash.AddBytes(bytes);
        return hash.ToHashCode();
    }

    /// <summary>One level of JSON as a value that can be compared.</summary>
    static object? Unpack(JsonElement json)
    {
        try
        {
            return json.ValueKind switch
            {
                JsonValueKind.Object => json.EnumerateObject()
                    .GroupBy(member => member.Name)
                    .ToDictionary(same => same.Key, same => same.Last().Value),
                JsonValueKind.Array => json.EnumerateArray().ToArray(),
                JsonValueKind.String => json.GetString(),
                JsonValueKind.Number => ExactNumber.Parse(json.GetRawText()),
                var kind => kind,
            };
        }
        catch (InvalidOperationException)
        {
            // Half a surrogate pair has no string.
            return json.GetRawText();
        }
    }

    sealed class Comparer : IEqualityComparer<object?>
    {
        public static readonly Comparer Instance = new();

        public new bool Equals(object? x, object? y) => AreEqual(x, y);

        public int GetHashCode(object? obj) => Hash(obj);
    }
}
