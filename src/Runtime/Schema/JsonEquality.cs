using System.Runtime.InteropServices;

namespace MultipartGen.Schema;

/// <summary>Equality as JSON Schema has it: numbers by their value, and members in any order.</summary>
sealed class JsonEquality : IEqualityComparer<TreeValue>
{
    public static readonly JsonEquality Instance = new();

    public bool Equals(TreeValue x, TreeValue y)
    {
        if (x.Raw.SequenceEqual(y.Raw))
            return true;
        if (x.Kind != y.Kind)
            return false;
        return x.Kind switch
        {
            JsonValueKind.Number => NumberOf(x) == NumberOf(y),
            JsonValueKind.String => x.Text.SequenceEqual(y.Text),
            JsonValueKind.Array => ItemsAreEqual(x, y),
            _ => MembersAreEqual(x, y),
        };
    }

    /// <summary>A container is hashed once, however many arrays around it want unique items.</summary>
    public int GetHashCode(TreeValue value)
    {
        if (value.Kind == JsonValueKind.Number)
            return HashOf(NumberOf(value));
        if (value.Kind is not (JsonValueKind.Array or JsonValueKind.Object))
            return HashOf(value.Kind == JsonValueKind.String ? value.Text : value.Raw);
        ref var known = ref value.Tree.HashOf(value.Row);
        if (known == 0)
            known = (value.Kind == JsonValueKind.Array ? HashItems(value) : HashMembers(value)) | int.MinValue;
        return known;
    }

    static ExactNumber NumberOf(TreeValue value) => ExactNumber.TryParse(value.Raw, out var number) ? number : default;

    // A long's own hash folds its halves together, so a sender could pick scales that collide.
    static int HashOf(ExactNumber number) => HashCode.Combine(number.Negative, number.Digits, (int)number.Scale, (int)(number.Scale >> 32));

    // A string's hash has a secret seed, so a sender cannot pick values that collide.
    static int HashOf(ReadOnlySpan<byte> text) =>
        HashCode.Combine(string.GetHashCode(MemoryMarshal.Cast<byte, char>(text)), text.Length % 2 == 1 ? text[^1] : -1);

    int HashItems(TreeValue array)
    {
        var hash = new HashCode();
        foreach (var item in array.Items)
            hash.Add(GetHashCode(item));
        return hash.ToHashCode();
    }

    int HashMembers(TreeValue value)
    {
        var sum = 0;
        foreach (var member in value.Members)
            sum += HashCode.Combine(GetHashCode(member.Name), GetHashCode(member));
        return sum;
    }

    bool ItemsAreEqual(TreeValue x, TreeValue y)
    {
        var others = y.Items;
        foreach (var item in x.Items)
            if (!others.MoveNext() || !Equals(item, others.Current))
                return false;
        return !others.MoveNext();
    }

    bool MembersAreEqual(TreeValue x, TreeValue y)
    {
        var mine = ByName(x);
        var theirs = ByName(y);
        return mine.Length == theirs.Length
            && mine.Zip(theirs).All(pair => Equals(pair.First.Name, pair.Second.Name) && Equals(pair.First, pair.Second));
    }

    static TreeValue[] ByName(TreeValue value)
    {
        var members = new List<TreeValue>();
        foreach (var member in value.Members)
            members.Add(member);
        return [.. members.OrderBy(member => member.Name.GetString(), StringComparer.Ordinal)];
    }
}
