using System.Runtime.CompilerServices;

namespace MultipartGen.Generator.Planning;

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

    NameScope(IEnumerable<string> reserved, bool isRecord) => (taken, this.isRecord) = ([.. reserved], isRecord);

    public static NameScope Of(params string[] reserved) => new(reserved, isRecord: false);

    public static NameScope OfRecord(IEnumerable<string> reserved) => new(reserved, isRecord: true);

    public bool TryClaim(string name) => !(isRecord && RecordMembers.Contains(name)) && taken.Add(name);

    /// <summary>The name, else the alternative, else the last of those with a number from 2 up.</summary>
    public string Claim(string name, string? alternative = null)
    {
        if (TryClaim(name))
            return name;
        if (alternative is not null && TryClaim(name = alternative))
            return name;
        (lastNumbers ??= []).TryGetValue(name, out var number);
        var stem = char.IsDigit(name[name.Length - 1]) ? name + "_" : name;
        for (number = Math.Max(number + 1, 2); !TryClaim(stem + Code.Number(number)); number++) { }
        lastNumbers[name] = number;
        return stem + Code.Number(number);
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
}
