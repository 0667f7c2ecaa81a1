using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Collects and numbers the rules that the runtime's general checker must enforce.</summary>
internal sealed class RuleBook
{
    readonly Shapes shapes;
    readonly DynamicScopes scopes;
    readonly RuleWriter writer;
    readonly RuleWriter trialWriter;
    readonly List<string> rules = [];
    readonly Dictionary<string, RuleId> byText = [];
    readonly Dictionary<(Schema Target, DynamicScope Scope), int> byTarget = [];

    // The target of a $ref gets its number at once and its text later, since it may refer to itself.
    readonly Queue<(Schema Target, DynamicScope Scope)> unwritten = [];

    public RuleBook(Api api, Shapes shapes, Classifier classifier, ImpliedTags impliedTags)
    {
        this.shapes = shapes;
        scopes = new(api);
        writer = new(shapes, classifier, new(shapes, impliedTags), scopes, IndexOf)
        {
            ShowsEvaluation = api.Schemas.Any(schema => schema.UnevaluatedProperties is not null),
        };
        trialWriter = writer with { IsTrial = true, IndexOf = (_, _) => 0 };
    }

    /// <summary>The rule that no value meets.</summary>
    public RuleId Never => Add([RuleWriter.Nothing], orNull: false)!;

    /// <summary>A rule of the chosen keywords of each part, and of further schemas for some members. Null when that leaves none.</summary>
    public RuleId? For(Shape shape, Func<Schema, Keywords> select, IEnumerable<Property>? members = null) =>
        Add(Pieces(shape, select, members), orNull: false);

    /// <summary>A value of which a rule checks everything.</summary>
    public ValuePlan Untyped(Shape shape)
    {
        var orNull = shape.AllowsNull == true && shape.Parts.Any(part => part.Nullable);
        orNull |= shape.Parts.Any(part => part.HasNullBranch);
        return ValuePlan.Any with { Rule = Add(Pieces(shape, _ => Keywords.All, null), orNull) };
    }

    /// <summary>Gives a whole body or parameter that leads to a $dynamicRef the rule that checks all of it.</summary>
    public ValuePlan AtRoot(ValuePlan value, Shape shape, Shape? within = null) =>
        ForRoot(shape, within) is { } rule ? value with { Rule = rule } : value;

    /// <summary>That rule, or null where the shape is no root or needs none.</summary>
    /// <param name="shape">The value's schemas.</param>
    /// <param name="within">The array that it is an item of, where that is the root but is never there whole.</param>
    public RuleId? ForRoot(Shape shape, Shape? within = null)
    {
        if (shape.Last is not { } last || !scopes.Affect(last))
            return null;
        if (within is null && (last is not { Parent: null, ComponentName: null } || shapes.Of(last) != shape))
            return null;
        var outerParts = within?.Parts.Reverse() ?? [];
        return new(IndexOf(last, outerParts.Aggregate(DynamicScope.Empty, scopes.Enter)));
    }

    /// <summary>Whether a schema asks anything of a value that bears on its type. This adds no rule.</summary>
    public bool Constrains(Schema part) => trialWriter.Part(part, Keywords.All) != RuleWriter.Anything;

    public EquatableArray<JsonValue> Finish()
    {
        while (unwritten.Count > 0)
        {
            var next = unwritten.Dequeue();
            rules[byTarget[next]] = (writer with { Scope = next.Scope }).Whole(next.Target);
        }

        return rules.Select(rule => new JsonValue(rule)).ToEquatableArray();
    }

    List<string>? Pieces(Shape shape, Func<Schema, Keywords> select, IEnumerable<Property>? members)
    {
        // What leads to a $dynamicRef is left to the rule at the root.
        var settled = members?.Where(member => !scopes.Affect(member.Schema));
        var pieces = settled?.Select(writer.Member).Where(piece => piece != RuleWriter.Anything).ToList();
        foreach (var part in shape.Parts)
        {
            var piece = writer.Part(part, scopes.Affect(part) ? select(part) & Keywords.Flat : select(part));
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

    int IndexOf(Schema target, DynamicScope scope)
    {
        var key = (target, scopes.Affect(target) ? scope : DynamicScope.Empty);
        if (byTarget.TryGetValue(key, out var index))
            return index;
        rules.Add("");
        unwritten.Enqueue(key);
        return byTarget[key] = rules.Count - 1;
    }
}
