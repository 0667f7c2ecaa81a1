namespace MultipartGen.Schema;

/// <summary>Turns the keywords of JSON Schema 2020-12 into assertions. A new keyword is a new line in <see cref="For"/>.</summary>
sealed class Keywords(JsonElement schema, RuleSet set)
{
    public static Assertion[] Compile(JsonElement schema, RuleSet set)
    {
        var keywords = new Keywords(schema, set);
        return [.. schema.EnumerateObject().Select(keyword => keywords.For(keyword.Name, keyword.Value)).OfType<Assertion>()];
    }

    /// <summary>Null for a keyword that another one reads, such as <c>then</c>.</summary>
    Assertion? For(string keyword, JsonElement argument) =>
        keyword switch
        {
            "$ref" => set[argument.GetInt32()].Check,
            "type" => Type(Strings(argument)),
            "enum" => Enum(argument),
            "minimum" => Number(new() { Minimum = argument.GetRawText() }),
            "maximum" => Number(new() { Maximum = argument.GetRawText() }),
            "exclusiveMinimum" => Number(new() { ExclusiveMinimum = argument.GetRawText() }),
            "exclusiveMaximum" => Number(new() { ExclusiveMaximum = argument.GetRawText() }),
            "multipleOf" => Number(new() { MultipleOf = argument.GetRawText() }),
            "minLength" => Text(new() { MinLength = argument.GetInt64() }),
            "maxLength" => Text(new() { MaxLength = argument.GetInt64() }),
            "pattern" => Text(new() { Pattern = argument.GetString() }),
            "format" => Format(TextFormat.Find(argument.GetString())!),
            "minItems" => ArrayKeywords.Count(new() { MinCount = argument.GetInt64() }),
            "maxItems" => ArrayKeywords.Count(new() { MaxCount = argument.GetInt64() }),
            "uniqueItems" => ArrayKeywords.Unique(),
            "prefixItems" => ArrayKeywords.Items(Rules(argument), 0, null),
            "items" => ArrayKeywords.Items([], Sibling("prefixItems")?.GetArrayLength() ?? 0, Rule(argument)),
            "contains" => ArrayKeywords.Contains(
                Rule(argument),
                new() { MinCount = Sibling("minContains")?.GetInt64() ?? 1, MaxCount = Sibling("maxContains")?.GetInt64() ?? long.MaxValue }
            ),
            "minProperties" => ObjectKeywords.Count(new() { MinCount = argument.GetInt64() }),
            "maxProperties" => ObjectKeywords.Count(new() { MaxCount = argument.GetInt64() }),
            "required" => ObjectKeywords.Required(Strings(argument), ""),
            "properties" => ObjectKeywords.Properties(
                [.. Names("properties")],
                [.. argument.EnumerateObject().Select(member => Rule(member.Value))]
            ),
            "patternProperties" => All([
                .. argument.EnumerateObject().Select(member => ObjectKeywords.Matching(new(member.Name), Rule(member.Value))),
            ]),
            "additionalProperties" => ObjectKeywords.Additional(
                [.. Names("properties")],
                [.. Names("patternProperties").Select(source => new Pattern(source))],
                Rule(argument)
            ),
            "propertyNames" => ObjectKeywords.Names(Rule(argument)),
            "dependentRequired" => Dependent(argument, (name, names) => ObjectKeywords.Required(Strings(names), $" with '{name}'")),
            "dependentSchemas" => Dependent(argument, (_, dependent) => Rule(dependent).Check),
            "allOf" => All([.. Rules(argument).Select(rule => (Assertion)rule.Check)]),
            "anyOf" => new Alternatives(Rules(argument), isOneOf: false, Sibling("anyOfLabels")).Check,
            "oneOf" => new Alternatives(Rules(argument), isOneOf: true, Sibling("oneOfLabels")).Check,
            "not" => Not(Rule(argument)),
            "if" => If(Rule(argument), SiblingRule("then"), SiblingRule("else")),
            "unevaluatedProperties" => Coverage.Rest(JsonValueKind.Object, Evaluating(), Rule(argument)),
            "unevaluatedItems" => Coverage.Rest(JsonValueKind.Array, Evaluating(), Rule(argument)),
            _ => null,
        };

    public Rule Rule(JsonElement inner) => new(inner, set);

    /// <summary>The rule whose number a keyword gives, if the schema has it.</summary>
    public Rule[] Linked(string keyword) => Sibling(keyword) is { } index ? [set[index.GetInt32()]] : [];

    public Rule[] SiblingRules(string keyword) => Sibling(keyword) is { } list ? Rules(list) : [];

    /// <summary>A rule that is only what a type leaves unchecked names the whole schema, which says what is evaluated.</summary>
    Rule Evaluating() => Linked("evaluatedBy") is [var whole] ? whole : Rule(schema);

    Rule[] Rules(JsonElement list) => [.. list.EnumerateArray().Select(Rule)];

    public JsonElement? Sibling(string keyword) => schema.TryGetProperty(keyword, out var value) ? value : null;

    public Rule? SiblingRule(string keyword) => Sibling(keyword) is { } value ? Rule(value) : null;

    public IEnumerable<string> Names(string keyword) => Sibling(keyword)?.EnumerateObject().Select(member => member.Name) ?? [];

    static string[] Strings(JsonElement list) => [.. list.EnumerateArray().Select(item => item.GetString()!)];

    static Assertion Type(string[] types) =>
        (value, context) =>
        {
            var actual = value.Kind switch
            {
                JsonValueKind.Object => "object",
                JsonValueKind.Array => "array",
                JsonValueKind.String => "string",
                JsonValueKind.Number => "number",
                JsonValueKind.Null => "null",
                _ => "boolean",
            };
            return Array.IndexOf(types, actual) >= 0
                || (actual == "number" && Array.IndexOf(types, "integer") >= 0 && ExactNumber.IsWhole(value.Raw))
                || (!context.GivesUp && context.Fail($"Expected the type {string.Join(" or ", types)}, but got {actual}."));
        };

    static Assertion Enum(JsonElement values)
    {
        var allowed = new HashSet<TreeValue>(JsonEquality.Instance);
        foreach (var value in new JsonTree(Encoding.UTF8.GetBytes(values.GetRawText())).Root.Items)
            allowed.Add(value);
        var listed = string.Join(", ", values.EnumerateArray().Take(20).Select(value => value.GetRawText()));
        return (value, context) =>
            allowed.Contains(value) || (!context.GivesUp && context.Fail($"Expected one of {listed}, but got {Utf8Text.Excerpt(value.Raw)}."));
    }

    static Assertion Number(Constraints limits) => (value, context) => value.Kind != JsonValueKind.Number || limits.CheckNumber(value.Raw, context);

    static Assertion Text(Constraints limits) => (value, context) => value.Kind != JsonValueKind.String || limits.CheckText(value.Text, context);

    static Assertion Format(TextFormat format) =>
        (value, context) => value.Kind != JsonValueKind.String || format.Check(value.Text, context);

    public static Assertion All(Assertion[] assertions) =>
        (value, context) =>
        {
            var valid = true;
            for (var i = 0; i < assertions.Length && (valid || !context.GivesUp); i++)
                valid &= assertions[i](value, context);
            return valid;
        };

    static Assertion Dependent(JsonElement dependencies, Func<string, JsonElement, Assertion> compile) =>
        All([.. dependencies.EnumerateObject().Select(member => ObjectKeywords.When(member.Name, compile(member.Name, member.Value)))]);

    static Assertion Not(Rule excluded) =>
        (value, context) => !excluded.Matches(value, context) || context.Fail("The value matches a schema that it must not match.");

    static Assertion If(Rule condition, Rule? then, Rule? otherwise) =>
        (value, context) => (condition.Matches(value, context) ? then : otherwise)?.Check(value, context) ?? true;
}
