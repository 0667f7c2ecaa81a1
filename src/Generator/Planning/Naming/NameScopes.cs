using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>Makes the scopes of one spec, which settle clashes as its edition says.</summary>
/// <param name="isStable">Whether names must not depend on the spec's order. Otherwise who comes first in the spec keeps a name.</param>
/// <param name="problems">Hears of the clashes, when names are stable.</param>
internal sealed class NameScopes(bool isStable, ProblemList problems)
{
    public bool IsStable => isStable;

    public NameScope Plain() => new([], isRecord: false, isStable ? problems : null);

    public NameScope OfRecord(IEnumerable<string> reserved) => new(reserved, isRecord: true, isStable ? problems : null);

    /// <summary>The order in which to name things, as indexes: that of the spec, or for stable names that of their keys.</summary>
    public IEnumerable<int> Order<T>(IReadOnlyList<T> items, Func<T, string> key)
    {
        var indexes = Enumerable.Range(0, items.Count);
        return isStable && items.Count > 1 ? indexes.OrderBy(index => key(items[index]), StringComparer.Ordinal) : indexes;
    }
}
