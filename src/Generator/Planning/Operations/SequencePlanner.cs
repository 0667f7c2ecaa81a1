using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Plans a body whose items arrive one by one: JSON lines or server-sent events.</summary>
internal sealed class SequencePlanner(Shapes shapes, Classifier classifier, RuleBook rules, PlanValue plan)
{
    // Unions can hold each other in a ring.
    const int DeepestUnion = 4;

    static readonly HashSet<string> EventFields = Words.Set("event data id retry");

    public BodyPlan Plan(Content content, MediaKind media, Shape whole, Site site)
    {
        // Before 3.2, a spec describes either the items or an array of them.
        var isArray = classifier.KindOf(whole) == Kind.Array;
        var shape = ItemsOf(content, whole, isArray);
        var isText = media == MediaKind.Events && classifier.KindOf(shape) is Kind.Any or Kind.File;
        var item = isText ? ValuePlan.Text : plan(shape, site.Then("Item"));
        if (isArray && content.ItemSchema is null && !isText)
            item = rules.AtRoot(item, shape, within: whole);
        var value = new ValuePlan(item.In(Collection.Sequence)) { Bounds = isArray ? Bounds.Of(whole, Kind.Array) : null };
        return new(content.MediaType, FormatOf(media, shape), value);
    }

    Shape ItemsOf(Content content, Shape whole, bool isArray)
    {
        if (content.ItemSchema is { } given)
            return shapes.Of(given);
        return isArray ? shapes.ItemsOf(whole) : whole;
    }

    BodyFormat FormatOf(MediaKind media, Shape item)
    {
        if (media == MediaKind.JsonLines)
            return BodyFormat.JsonLines;
        return IsEvent(item, depth: 0) ? BodyFormat.Events : BodyFormat.EventData;
    }

    /// <summary>Whether a schema describes whole events, and not just their data.</summary>
    bool IsEvent(Shape shape, int depth)
    {
        var names = shape.Properties().ConvertAll(property => property.Name);
        if (!names.TrueForAll(EventFields.Contains))
            return false;
        if (names.Contains("data"))
            return true;
        return depth < DeepestUnion
            && classifier.Of(shape) is { Kind: Kind.Union, Choice: { } choice }
            && choice.Branches.All(branch => IsEvent(shapes.Of(branch), depth + 1));
    }
}
