using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>The names in use in one namespace or type. Who asks first gets a name, so what is added to a spec later renames nothing.</summary>
internal sealed class NameScope
{
    static readonly HashSet<string> RecordMembers =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "ToString",
        "MemberwiseClone",
        "ReferenceEquals",
        "Finalize",
        "Clone",
        "Deconstruct",
        "EqualityContract",
        "PrintMembers",
    ];

    readonly HashSet<string> taken;
    readonly bool isRecord;
    Dictionary<string, int>? lastNumbers;

    NameScope(IEnumerable<string> reserved, bool isRecord)
    {
        taken = [.. reserved];
        this.isRecord = isRecord;
    }

    public static NameScope Of(params string[] reserved) => new(reserved, isRecord: false);

    public static NameScope OfRecord(IEnumerable<string> reserved) => new(reserved, isRecord: true);

    public bool TryClaim(string name) => !(isRecord && RecordMembers.Contains(name)) && taken.Add(name);

    /// <summary>The name, else the alternative, else the last of those with a number from 2 up.</summary>
    public string Claim(string name, string? alternative = null)
    {
        if (TryClaim(name))
            return name;
        return alternative is not null && TryClaim(alternative) ? alternative : ClaimNumbered(alternative ?? name);
    }

    /// <summary>Names several things at once. Each gets its first choice if it can, before any falls back.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public string[] ClaimAll<T>(IReadOnlyList<T> items, Func<T, string> name, Func<T, string, string?> alternative)
    {
        var wanted = items.Select(name).ToArray();
        var granted = Array.ConvertAll(wanted, TryClaim);
        for (var index = 0; index < wanted.Length; index++)
            if (!granted[index])
                wanted[index] = Claim(wanted[index], alternative(items[index], wanted[index]));
        return wanted;
    }

    /// <summary>Whether a name is one that a record or its own type takes, rather than a sibling.</summary>
    public static bool IsBuiltIn(string name) => RecordMembers.Contains(name);

    string ClaimNumbered(string name)
    {
        // Counting on from the last number keeps thousands of equal names from taking quadratic time.
        lastNumbers ??= [];
        var number = lastNumbers.TryGetValue(name, out var last) ? last + 1 : 2;
        var stem = char.IsDigit(name[name.Length - 1]) ? name + "_" : name;
        while (!TryClaim(stem + Invariant.Text(number)))
            number++;
        lastNumbers[name] = number;
        return stem + Invariant.Text(number);
    }
}
