using MultipartGen.Generator.Documents;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Tells the general checker what to call the branches of a choice, and which member shows the one that was meant.</summary>
internal sealed class BranchLabels(Shapes shapes, ImpliedTags impliedTags)
{
    /// <summary>A JSON object, or null when there is nothing to tell.</summary>
    public string? Of(IReadOnlyList<Schema> branches, bool needsNames)
    {
        if (branches.Count < 2)
            return null;
        var labels = new RuleText();
        var names = branches.Select(branch => Shapes.Target(branch).ComponentName ?? branch.Title).ToList();
        if (needsNames && names.Exists(name => name is not null))
            labels.AddList("names", names.Select(name => name is null ? "null" : JsonText.Quote(name)));

        var inherited = impliedTags.Inherited(branches);
        if ((inherited ?? impliedTags.OfConstants([.. branches.Select(shapes.Of)])) is { } tags)
        {
            labels.Add("hint", JsonText.Quote(tags.Member));
            labels.AddList("tags", tags.Values.Select(values => RuleText.List((values ?? []).Select(JsonText.Quote))));
        }

        if (inherited is not null)
            labels.Add("decides", "true");
        return labels.IsEmpty ? null : labels.ToString();
    }
}
