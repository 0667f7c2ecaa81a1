namespace MultipartGen.Schema;

/// <summary>
/// Finds the members or items of a value that a schema evaluates, with all the schemas that it applies to the same value.
/// This is a pass of its own, so that only a schema with an unevaluated keyword pays for it.
/// </summary>
sealed class Coverage
{
    readonly NameTable names;
    readonly Pattern[] patterns;
    readonly int prefix;
    readonly bool hasAdditional,
        hasItems,
        hasUnevaluatedMembers,
        hasUnevaluatedItems;
    readonly Rule? contains,
        condition,
        then,
        otherwise;
    readonly Rule[] always,
        branches;
    readonly (byte[] Name, Rule Rule)[] dependents;

    public Coverage(Keywords keywords)
    {
        names = new([.. keywords.Names("properties").Select(Encoding.UTF8.GetBytes)]);
        patterns = [.. keywords.Names("patternProperties").Select(source => new Pattern(source))];
        prefix = keywords.Sibling("prefixItems")?.GetArrayLength() ?? 0;
        hasAdditional = keywords.Sibling("additionalProperties") is not null;
        hasItems = keywords.Sibling("items") is not null;
        hasUnevaluatedMembers = keywords.Sibling("unevaluatedProperties") is not null;
        hasUnevaluatedItems = keywords.Sibling("unevaluatedItems") is not null;
        contains = keywords.SiblingRule("contains");
        condition = keywords.SiblingRule("if");
        then = keywords.SiblingRule("then");
        otherwise = keywords.SiblingRule("else");
        always = [.. keywords.Linked("$ref"), .. keywords.SiblingRules("allOf")];
        branches = [.. keywords.SiblingRules("anyOf"), .. keywords.SiblingRules("oneOf")];
        var dependent = keywords.Sibling("dependentSchemas")?.EnumerateObject().ToArray() ?? [];
        dependents = Array.ConvertAll(dependent, member => (Encoding.UTF8.GetBytes(member.Name), keywords.Rule(member.Value)));
    }

    /// <summary>Applies a rule to the members or the items that a schema leaves unevaluated.</summary>
    public static Assertion Rest(JsonValueKind kind, Rule schema, Rule rest) =>
        (value, context) => value.Kind != kind || CheckRest(value, schema, rest, context);

    static bool CheckRest(TreeValue value, Rule schema, Rule rest, CodecContext context)
    {
        var count = ChildrenOf(value).Count();
        context.Borrow(count);
        var marks = new bool[count];
        schema.Coverage?.Mark(value, marks, context);
        var isObject = value.Kind == JsonValueKind.Object;
        var valid = true;
        var index = 0;
        foreach (var child in ChildrenOf(value))
        {
            if (!marks[index])
                valid &= isObject ? rest.CheckMember(child.Name, child, context) : rest.CheckItem(index, child, context);
            if (!valid && context.GivesUp)
                break;
            index++;
        }

        context.Borrow(-count);
        return valid;
    }

    static TreeValue.Children ChildrenOf(TreeValue value) => value.Kind == JsonValueKind.Object ? value.Members : value.Items;

    /// <summary>An inner schema's own unevaluated keyword takes all that is left.</summary>
    static void MarkInner(Rule? rule, TreeValue value, bool[] marks, CodecContext context)
    {
        if (rule?.Coverage is not { } inner)
            return;
        if (value.Kind == JsonValueKind.Object ? inner.hasUnevaluatedMembers : inner.hasUnevaluatedItems)
            Array.Fill(marks, true);
        else
            inner.Mark(value, marks, context);
    }

    void Mark(TreeValue value, bool[] marks, CodecContext context)
    {
        context.Spend(1 + marks.Length / ObjectKeywords.MembersPerStep);
        var isObject = value.Kind == JsonValueKind.Object;
        if (isObject ? hasAdditional : hasItems)
        {
            Array.Fill(marks, true);
            return;
        }

        var index = 0;
        foreach (var child in ChildrenOf(value))
        {
            if (!marks[index])
                marks[index] = isObject ? Names(child.Name, context) : TakesItem(index, child, context);
            index++;
        }

        var frame = context.Push(0);
        if (marks.AsSpan().Contains(false))
            MarkApplied(value, marks, context);
        context.Pop(frame);
    }

    bool Names(TreeValue name, CodecContext context) =>
        names.IndexOf(name.Text) >= 0 || Array.Exists(patterns, pattern => pattern.IsMatch(name.GetString(), context));

    bool TakesItem(int index, TreeValue item, CodecContext context) => index < prefix || contains?.Matches(item, context) == true;

    void MarkApplied(TreeValue value, bool[] marks, CodecContext context)
    {
        // What must hold anyway counts even where it fails, so that a wrong member is not called an unknown one too.
        foreach (var rule in always)
            MarkInner(rule, value, marks, context);
        foreach (var (name, rule) in dependents)
            if (value.Kind == JsonValueKind.Object && value.HasMember(name))
                MarkInner(rule, value, marks, context);
        // The same goes for a choice of which nothing matches.
        var matching = Array.FindAll(branches, rule => rule.Matches(value, context));
        foreach (var rule in matching.Length > 0 ? matching : branches)
            MarkInner(rule, value, marks, context);
        if (condition is null)
            return;
        var holds = condition.Matches(value, context);
        if (holds)
            MarkInner(condition, value, marks, context);
        MarkInner(holds ? then : otherwise, value, marks, context);
    }
}
