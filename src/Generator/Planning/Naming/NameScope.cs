using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>The names in use in one namespace or type. Who asks first gets a name.</summary>
internal sealed class NameScope
{
    static readonly HashSet<string> RecordMembers = Words.Set(
        "Equals GetHashCode GetType ToString MemberwiseClone ReferenceEquals Finalize Clone Deconstruct EqualityContract PrintMembers"
    );

    // True for a name that something in the spec holds, and false for one that is reserved.
    readonly Dictionary<string, bool> taken = [];
    readonly bool isRecord;
    readonly ProblemList? clashes;
    Dictionary<string, int>? lastNumbers;

    /// <param name="reserved">The names that nothing in the spec can have.</param>
    /// <param name="isRecord">Whether a record's own members are reserved too.</param>
    /// <param name="clashes">Hears of each clash. With it, a clash is settled by rank and context, and not by order and number.</param>
    public NameScope(IEnumerable<string> reserved, bool isRecord, ProblemList? clashes)
    {
        foreach (var name in reserved)
            taken[name] = false;
        this.isRecord = isRecord;
        this.clashes = clashes;
    }

    /// <summary>Whether a name is one that a record takes, rather than a sibling.</summary>
    public static bool IsBuiltIn(string name) => RecordMembers.Contains(name);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool TryClaim(string name)
    {
        if ((isRecord && RecordMembers.Contains(name)) || taken.ContainsKey(name))
            return false;
        taken.Add(name, true);
        return true;
    }

    /// <summary>The name, else the alternative or one from the claimant's context, else the last of those with a number from 2 up.</summary>
    public string Claim(string name, string? alternative = null, Func<Claimant>? claimant = null)
    {
        if (TryClaim(name))
            return name;
        if (clashes is not null && claimant is not null)
            return ClaimFromContext(name, alternative, claimant());
        return alternative is not null && TryClaim(alternative) ? alternative : ClaimNumbered(alternative ?? name);
    }

    /// <summary>Names several things at once. Each gets its first choice if it can, before any falls back.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public string[] ClaimAll<T>(
        IReadOnlyList<T> items,
        Func<T, string> name,
        Func<T, string, string?> alternative,
        Func<T, Claimant> claimant
    )
    {
        var names = items.Select(name).ToArray();
        var order = Enumerable.Range(0, names.Length);
        if (clashes is not null && IsContested(names))
            order = order.OrderBy(index => claimant(items[index]).Rank, StringComparer.Ordinal);
        foreach (var index in order.Where(index => !TryClaim(names[index])).ToList())
            names[index] = Claim(names[index], alternative(items[index], names[index]), () => claimant(items[index]));
        return names;
    }

    bool IsContested(string[] names) => Array.Exists(names, taken.ContainsKey) || new HashSet<string>(names).Count < names.Length;

    bool IsHeldBySpec(string name) => taken.TryGetValue(name, out var isSpecs) && isSpecs;

    string ClaimFromContext(string wanted, string? alternative, Claimant claimant)
    {
        var others = claimant.Others.Select(Identifiers.Shorten).ToList();
        // Beside a reserved name the usual alternative says enough.
        if (alternative is not null)
            others.Insert(IsHeldBySpec(wanted) ? others.Count : 0, alternative);

        // Yielding to a reserved name is the same in every spec, so only yielding to a neighbour is reported.
        var contested = IsHeldBySpec(wanted) ? wanted : null;
        foreach (var other in others)
        {
            if (TryClaim(other))
                return Reported(other);
            contested ??= IsHeldBySpec(other) ? other : null;
        }

        return Reported(ClaimNumbered(others.LastOrDefault() ?? wanted));

        string Reported(string name)
        {
            if (contested is not null)
                clashes!.Add(
                    Problems.NameClash,
                    claimant.At,
                    $"Something else in the spec has the name {contested}, so this is called {name}. If that is new, it has taken the name from this. Rename one of them, or give it an x-multipartgen-name."
                );
            return name;
        }
    }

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
