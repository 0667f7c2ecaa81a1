using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Collects and numbers the rules that the runtime's general checker must enforce.</summary>
internal sealed class RuleBook
{
    readonly RuleWriter writer;
    readonly RuleWriter trialWriter;
    readonly List<string> rules = [];
    readonly Dictionary<string, RuleId> byText = [];
    readonly Dictionary<Schema, int> byTarget = [];

    // The target of a $ref gets its number at once and its text later, since it may refer to itself.
    readonly Queue<Schema> unwritten = [];

    public RuleBook(Shapes shapes, Classifier classifier)
    {
        writer = new(shapes, classifier, IndexOf);
        trialWriter = new(shapes, classifier, _ => 0);
    }

    /// <summary>A rule of the chosen keywords of each part, and of further schemas for some members. Null when that leaves none.</summary>
    public RuleId? For(Shape shape, Func<Schema, Keywords> select, IEnumerable<Property>? members = null) =>
        Add(Pieces(shape, select, members), orNull: false);

    /// <summary>A value of which a rule checks everything.</summary>
    public ValuePlan Untyped(Shape shape)
    {
        var orNull = shape.AllowsNull == true && shape.Parts.Any(part => part.Nullable);
        return ValuePlan.Any with { Rule = Add(Pieces(shape, _ => Keywords.All, null), orNull) };
    }

    /// <summary>Whether a schema asks anything of a value. This adds no rule.</summary>
    public bool Constrains(Schema part) => trialWriter.Part(part, Keywords.All) != RuleWriter.Anything;

    public EquatableArray<JsonValue> Finish()
    {
        while (unwritten.Count > 0)
        {
            var target = unwritten.Dequeue();
            rules[byTarget[target]] = writer.Whole(target);
        }

        return rules.Select(rule => new JsonValue(rule)).ToEquatableArray();
    }

    List<string>? Pieces(Shape shape, Func<Schema, Keywords> select, IEnumerable<Property>? members)
    {
        var pieces = members?.Select(writer.Member).Where(piece => piece != RuleWriter.Anything).ToList();
        foreach (var part in shape.Parts)
        {
            var piece = writer.Part(part, select(part));
            if (piece != RuleWriter.Anything)
                (pieces ??= []).Add(piece);
        }

        return pieces;
    }

    RuleId? Add(List<string>? pieces, bool orNull)
    {
        if (pieces is not { Count: > 0 })
            return null;
        var text = pieces.Count == 1 && !orNull ? pieces[0] : RuleWriter.AllOf(pieces, orNull);
        if (byText.TryGetValue(text, out var known))
            return known;
        rules.Add(text);
        return byText[text] = new(rules.Count - 1);
    }

    int IndexOf(Schema target)
    {
        if (byTarget.TryGetValue(target, out var index))
            return index;
        rules.Add("");
        unwritten.Enqueue(target);
        return byTarget[target] = rules.Count - 1;
    }
}
