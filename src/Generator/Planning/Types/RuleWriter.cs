using MultipartGen.Generator.Common;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Writes schemas as the JSON Schema that the runtime's general checker reads.</summary>
/// <param name="Shapes">Unfolds schemas.</param>
/// <param name="Classifier">Tells which are files.</param>
/// <param name="Labels">Describes the branches of a choice.</param>
/// <param name="Scopes">Follows the dynamic anchors.</param>
/// <param name="IndexOf">Gives the number of the rule that a reference leads to.</param>
internal sealed record RuleWriter(
    Shapes Shapes,
    Classifier Classifier,
    BranchLabels Labels,
    DynamicScopes Scopes,
    Func<Schema, DynamicScope, int> IndexOf
)
{
    /// <summary>The rule that every value meets.</summary>
    public const string Anything = "true";

    public const string Nothing = "false";

    /// <summary>Whether to leave out the keywords that never decide a type: formats, the unevaluated ones and $dynamicRef.</summary>
    public bool IsTrial { get; init; }

    /// <summary>Whether a keyword that allows anything is written too, since it still evaluates members.</summary>
    public bool ShowsEvaluation { get; init; }

    public DynamicScope Scope { get; init; } = DynamicScope.Empty;

    public static string AllOf(List<string> pieces, bool orNull)
    {
        var rule = new RuleText();
        rule.AddList("allOf", pieces);
        if (orNull)
            rule.Add("nullable", "true");
        return rule.ToString();
    }

    /// <summary>A schema with all that it links to. A rule sees a stand-in for a file, whose length says nothing.</summary>
    public string Whole(Schema schema)
    {
        if (Classifier.KindOf(schema) == Kind.File)
            return Anything;
        if (schema.IsNullBranch)
            return "{\"type\":[\"null\"]}";
        var inside = Scopes.Affect(schema) ? Scopes.Enter(Scope, schema) : Scope;
        return (inside == Scope ? this : this with { Scope = inside }).Write(schema, Keywords.All, isWhole: true);
    }

    /// <summary>Some keywords of one part of a shape. Its links are left out, since what they lead to is a part too.</summary>
    public string Part(Schema part, Keywords wanted) => Write(part, wanted, isWhole: false);

    /// <summary>A rule that applies a schema to one member.</summary>
    public string Member(Property member)
    {
        var rule = Whole(member.Schema);
        return rule == Anything ? Anything : $"{{\"properties\":{{{JsonText.Quote(member.Name)}:{rule}}}}}";
    }

    static bool Has(Keywords wanted, Keywords group) => (wanted & group) != 0;

    string Write(Schema schema, Keywords wanted, bool isWhole)
    {
        if (schema.IsFalse)
            return wanted == Keywords.None ? Anything : Nothing;
        if (IsTrial)
            wanted &= ~(Keywords.Format | Keywords.Unevaluated);
        var rule = new RuleText();
        if (isWhole)
            WriteLinks(rule, schema);
        WriteScalar(rule, schema, wanted);
        if (Has(wanted, Keywords.Sizes))
            WriteSizes(rule, schema);
        if (Has(wanted, Keywords.Items))
            WriteSchema(rule, "items", schema.Items);
        if (Has(wanted, Keywords.ArrayExtras))
            WriteArrayExtras(rule, schema);
        WriteMembers(rule, schema, wanted, isWhole);
        if (Has(wanted, Keywords.ObjectExtras))
            WriteObjectExtras(rule, schema);
        WriteChoices(rule, schema, wanted, isWhole);
        if (Has(wanted, Keywords.Logic))
            WriteLogic(rule, schema);
        if (Has(wanted, Keywords.Unevaluated))
            WriteUnevaluated(rule, schema, isWhole);
        if (!rule.IsEmpty && (schema.Nullable || schema.HasNullBranch))
            rule.Add("nullable", "true");
        return rule.ToString();
    }

    void WriteLinks(RuleText rule, Schema schema)
    {
        if (schema.Ref is { } target)
            rule.AddCount("$ref", IndexOf(target, Scope));
        var all = schema.AllOf.Select(Whole).ToList();
        if (schema.DynamicRef is { } first && !IsTrial)
            all.Add($"{{\"$ref\":{Invariant.Text(IndexOf(Scope.Find(schema.DynamicName) ?? first, Scope))}}}");
        if (all.Count > 0)
            rule.AddList("allOf", all);
    }

    static void WriteScalar(RuleText rule, Schema schema, Keywords wanted)
    {
        if (Has(wanted, Keywords.Type) && schema.Types != JsonTypes.Unspecified)
            rule.AddList("type", schema.Types.ToString().Split(',').Select(type => $"\"{type.Trim().ToLowerInvariant()}\""));
        if (Has(wanted, Keywords.Enum) && schema.Enum is { } values)
            WriteEnum(rule, values, schema.Types);
        var format = Has(wanted, Keywords.Format) ? schema.Format?.ToLowerInvariant() : null;
        if (Has(wanted, Keywords.Bounds))
        {
            foreach (var bound in IntegerFormats.Narrow(schema.Bounds, schema.Types.HasFlag(JsonTypes.Integer) ? format : null))
                rule.Add(bound.Key, bound.Value);
        }

        if (TextFormats.IsKnown(format))
            rule.Add("format", JsonText.Quote(format!));
        if (Has(wanted, Keywords.Pattern) && schema.Pattern is { } pattern)
            rule.Add("pattern", JsonText.Quote(pattern));
    }

    static void WriteEnum(RuleText rule, IReadOnlyList<Constant> values, JsonTypes types)
    {
        // An enum of which no value fits has been reported, and is ignored.
        var fitting = Constants.Fitting(values, types);
        if (fitting.Count > 0 || values.Count == 0)
            rule.AddList("enum", fitting.Select(value => value.Json));
    }

    static void WriteSizes(RuleText rule, Schema schema)
    {
        rule.AddCount("minLength", schema.MinLength);
        rule.AddCount("maxLength", schema.MaxLength);
        rule.AddCount("minItems", schema.MinItems);
        rule.AddCount("maxItems", schema.MaxItems);
        rule.AddCount("minProperties", schema.MinProperties);
        rule.AddCount("maxProperties", schema.MaxProperties);
    }

    void WriteArrayExtras(RuleText rule, Schema schema)
    {
        if (schema.UniqueItems)
            rule.Add("uniqueItems", "true");
        if (schema.PrefixItems.Count > 0)
            rule.AddList("prefixItems", schema.PrefixItems.Select(Whole));
        if (schema.Contains is null)
            return;
        WriteSchema(rule, "contains", schema.Contains);
        rule.AddCount("minContains", schema.MinContains);
        rule.AddCount("maxContains", schema.MaxContains);
    }

    void WriteMembers(RuleText rule, Schema schema, Keywords wanted, bool isWhole)
    {
        var others = Has(wanted, Keywords.Additional) && schema.Additional is not null ? Whole(schema.Additional) : Anything;
        // additionalProperties needs the names beside it, even where typed code checks their values.
        if (Has(wanted, Keywords.Members))
            WriteNamed(rule, "properties", schema.Properties);
        else if (others != Anything)
            rule.AddNamed("properties", schema.Properties, property => property.Name, _ => Anything);
        if (others != Anything || (isWhole && ShowsEvaluation && !IsTrial && schema.Additional is not null))
            rule.Add("additionalProperties", others);
        if (Has(wanted, Keywords.Members) && schema.Required.Count > 0)
            WriteRequired(rule, schema);
    }

    void WriteRequired(RuleText rule, Schema schema)
    {
        // Rules check requests, in which a readOnly member is never required.
        var required = schema.Required.Where(name => !IsReadOnly(schema, name)).ToList();
        if (required.Count > 0)
            rule.AddList("required", required.Select(JsonText.Quote));
    }

    bool IsReadOnly(Schema schema, string name) =>
        schema.Properties.Any(property => property.Name == name && Shapes.Of(property.Schema).Parts.Any(part => part.ReadOnly));

    void WriteObjectExtras(RuleText rule, Schema schema)
    {
        WriteNamed(rule, "patternProperties", schema.PatternProperties);
        WriteSchema(rule, "propertyNames", schema.PropertyNames);
        WriteNamed(rule, "dependentSchemas", schema.DependentSchemas);
        rule.AddNamed(
            "dependentRequired",
            schema.DependentRequired,
            pair => pair.Key,
            pair => RuleText.List(pair.Value.Select(JsonText.Quote))
        );
    }

    void WriteChoices(RuleText rule, Schema schema, Keywords wanted, bool isWhole)
    {
        // A discriminator chooses one branch, however many would match.
        if (Has(wanted, Keywords.OneOf) && schema.OneOf.Count > 0 && IsOpen(schema, schema.OneOf, wanted, isWhole))
            WriteChoice(rule, schema.Discriminator is null ? "oneOf" : "anyOf", schema.OneOf);
        if (Has(wanted, Keywords.AnyOf) && schema.AnyOf.Count > 0 && IsOpen(schema, schema.AnyOf, wanted, isWhole))
            WriteChoice(rule, "anyOf", schema.AnyOf);
    }

    void WriteChoice(RuleText rule, string keyword, IReadOnlyList<Schema> branches)
    {
        rule.AddList(keyword, branches.Select(Whole));
        if (!IsTrial && Labels.Of(branches, needsNames: keyword == "oneOf") is { } labels)
            rule.Add(keyword + "Labels", labels);
    }

    void WriteUnevaluated(RuleText rule, Schema schema, bool isWhole)
    {
        WriteSchema(rule, "unevaluatedProperties", schema.UnevaluatedProperties);
        WriteSchema(rule, "unevaluatedItems", schema.UnevaluatedItems);
        // A part lacks its links and what its type checks, but those evaluate too.
        if (!isWhole && (schema.UnevaluatedProperties ?? schema.UnevaluatedItems) is not null)
            rule.AddCount("evaluatedBy", IndexOf(schema.Original ?? schema, Scope));
    }

    bool IsOpen(Schema schema, IReadOnlyList<Schema> branches, Keywords wanted, bool isWhole)
    {
        // Within a shape, a choice of one is a part already. Only a rule that checks the type needs the null beside it.
        var isUnfolded = !isWhole && branches.Count(branch => !Shapes.IsNull(branch)) == 1;
        if (isUnfolded && !(Has(wanted, Keywords.Type) && branches.Count > 1))
            return false;
        // A choice among subtypes would lead back here without end.
        return !branches.Any(branch => Shapes.Of(branch).Parts.Contains(schema));
    }

    void WriteLogic(RuleText rule, Schema schema)
    {
        WriteSchema(rule, "not", schema.Not);
        if (schema.If is null)
            return;
        WriteSchema(rule, "if", schema.If);
        WriteSchema(rule, "then", schema.Then);
        WriteSchema(rule, "else", schema.Else);
    }

    void WriteSchema(RuleText rule, string keyword, Schema? inner)
    {
        if (inner is not null)
            rule.Add(keyword, Whole(inner));
    }

    void WriteNamed(RuleText rule, string keyword, IReadOnlyList<Property> properties)
    {
        if (properties.Count > 0)
            rule.AddNamed(keyword, properties, property => property.Name, property => Whole(property.Schema));
    }
}
