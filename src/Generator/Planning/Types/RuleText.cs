using MultipartGen.Generator.Common;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>The keywords of one rule, as they are written.</summary>
internal sealed class RuleText
{
    // Most schemas leave nothing to a rule.
    List<string>? keywords;

    public bool IsEmpty => keywords is null;

    public void Add(string keyword, string json) => (keywords ??= []).Add($"\"{keyword}\":{json}");

    public void AddCount(string keyword, long? count)
    {
        if (count is { } value)
            Add(keyword, Invariant.Text(value));
    }

    public void AddList(string keyword, IEnumerable<string> items) => Add(keyword, List(items));

    /// <summary>Adds an object, unless it would have no members.</summary>
    public void AddNamed<T>(string keyword, IReadOnlyList<T> members, Func<T, string> name, Func<T, string> json)
    {
        if (members.Count > 0)
            Add(keyword, $"{{{string.Join(",", members.Select(member => $"{JsonText.Quote(name(member))}:{json(member)}"))}}}");
    }

    public static string List(IEnumerable<string> items) => $"[{string.Join(",", items)}]";

    public override string ToString() => keywords is null ? RuleWriter.Anything : $"{{{string.Join(",", keywords)}}}";
}
