using MultipartGen.Generator.Documents;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Groups of keywords, by which a planner says what its type leaves unchecked.</summary>
[Flags]
internal enum Keywords
{
    None = 0,
    Type = 1 << 0,
    Enum = 1 << 1,
    Bounds = 1 << 2,
    Sizes = 1 << 3,
    Pattern = 1 << 4,
    Items = 1 << 5,
    Members = 1 << 6,
    Additional = 1 << 7,
    OneOf = 1 << 8,
    AnyOf = 1 << 9,

    /// <summary>uniqueItems, contains and prefixItems.</summary>
    ArrayExtras = 1 << 10,

    /// <summary>patternProperties, propertyNames and the dependent keywords.</summary>
    ObjectExtras = 1 << 11,

    /// <summary>not and if.</summary>
    Logic = 1 << 12,

    Applicators = OneOf | AnyOf | Logic,
    All = (1 << 13) - 1,
}

/// <summary>Collects, as JSON Schema, what the runtime's general checker must enforce.</summary>
internal sealed class RuleBook(string holder, Shapes shapes, Classifier classifier)
{
    readonly List<string> rules = [];
    readonly Dictionary<string, int> byText = [];
    readonly Dictionary<Schema, int> byTarget = [];
    readonly Queue<Schema> unwritten = [];

    /// <summary>The expression for a rule of the chosen keywords of each part, or null when that leaves none.</summary>
    public string? For(Shape shape, Func<Schema, Keywords> select, IEnumerable<string>? more = null, bool orNull = false)
    {
        List<string>? pieces = more?.ToList();
        foreach (var part in shape.Parts)
            if (Write(part, select(part), isWhole: false) is not "true" and var piece)
                (pieces ??= []).Add(piece);
        if (pieces is not { Count: > 0 })
            return null;
        var text = pieces.Count == 1 && !orNull ? pieces[0] : $"{{\"allOf\":{List(pieces)}{(orNull ? ",\"nullable\":true" : "")}}}";
        if (!byText.TryGetValue(text, out var index))
        {
            byText[text] = index = rules.Count;
            rules.Add(text);
        }

        return $"{holder}.All[{Code.Number(index)}]";
    }

    /// <summary>Whether a shape asks anything of a value. This adds no rule.</summary>
    public bool Constrains(Shape shape) => new RuleBook(holder, shapes, classifier).For(shape, _ => Keywords.All) is not null;

    /// <summary>A piece for <see cref="For"/> that applies a schema to one member.</summary>
    public string? OnMember(string name, Schema schema) =>
        Whole(schema) is not "true" and var rule ? $"{{\"properties\":{{{JsonText.Quote(name)}:{rule}}}}}" : null;

    public EquatableArray<string> Finish()
    {
        while (unwritten.Count > 0)
        {
            var target = unwritten.Dequeue();
            rules[byTarget[target]] = Whole(target);
        }

        return rules.ToEquatableArray();
    }

    // A rule sees a stand-in for a file, whose length says nothing.
    string Whole(Schema schema) => classifier.KindOf(schema) == Kind.File ? "true" : Write(schema, Keywords.All, isWhole: true);

    string Write(Schema schema, Keywords wanted, bool isWhole)
    {
        if (schema.IsFalse)
            return wanted == Keywords.None ? "true" : "false";
        List<string>? members = null;
        if (isWhole && schema.Ref is { } target)
            Add("$ref", Code.Number(IndexOf(target)));
        if (isWhole && schema.AllOf.Count > 0)
            Add("allOf", List(schema.AllOf.Select(Whole)));
        if (Has(Keywords.Type) && schema.Types != JsonTypes.Unspecified)
            Add("type", List(schema.Types.ToString().Split(',').Select(type => $"\"{type.Trim().ToLowerInvariant()}\"")));
        if (
            Has(Keywords.Enum)
            && schema.Enum is { } values
            && Constants.Fitting(values, schema.Types) is var fitting
            && (fitting.Count > 0 || values.Count == 0)
        )
            Add("enum", List(fitting.Select(value => value.Json)));
        foreach (var bound in Has(Keywords.Bounds) ? schema.Bounds : [])
            Add(bound.Key, bound.Value);
        if (Has(Keywords.Pattern) && schema.Pattern is { } pattern)
            Add("pattern", JsonText.Quote(pattern));
        if (Has(Keywords.Sizes))
            WriteSizes();
        if (Has(Keywords.Items))
            AddSchema("items", schema.Items);
        if (Has(Keywords.ArrayExtras))
            WriteArrayExtras();
        WriteMembers();
        if (Has(Keywords.OneOf) && IsOpen(schema.OneOf))
            Add(schema.Discriminator is null ? "oneOf" : "anyOf", List(schema.OneOf.Select(Whole)));
        if (Has(Keywords.AnyOf) && IsOpen(schema.AnyOf))
            Add("anyOf", List(schema.AnyOf.Select(Whole)));
        if (Has(Keywords.Logic))
            WriteLogic();
        if (members is not null && schema.Nullable)
            Add("nullable", "true");
        return members is null ? "true" : $"{{{string.Join(",", members)}}}";

        bool Has(Keywords group) => (wanted & group) != 0;

        // Within a shape, a choice of one is a part already. A choice among subtypes would lead back here without end.
        bool IsOpen(IReadOnlyList<Schema> branches) =>
            branches.Count > 0
            && (isWhole || branches.Count(branch => !Shapes.IsNull(branch)) != 1 || (wanted.HasFlag(Keywords.Type) && branches.Count > 1))
            && !branches.Any(branch => shapes.Of(branch).Parts.Contains(schema));

        void Add(string keyword, string value) => (members ??= []).Add($"\"{keyword}\":{value}");

        void AddSchema(string keyword, Schema? inner)
        {
            if (inner is not null)
                Add(keyword, Whole(inner));
        }

        void AddCount(string keyword, long? count)
        {
            if (count is { } value)
                Add(keyword, Code.Number(value));
        }

        void AddNamed(string keyword, IReadOnlyList<Property> properties, Func<Schema, string> write)
        {
            if (properties.Count > 0)
                Add(
                    keyword,
                    $"{{{string.Join(",", properties.Select(property => $"{JsonText.Quote(property.Name)}:{write(property.Schema)}"))}}}"
                );
        }

        void WriteSizes()
        {
            AddCount("minLength", schema.MinLength);
            AddCount("maxLength", schema.MaxLength);
            AddCount("minItems", schema.MinItems);
            AddCount("maxItems", schema.MaxItems);
            AddCount("minProperties", schema.MinProperties);
            AddCount("maxProperties", schema.MaxProperties);
        }

        void WriteArrayExtras()
        {
            if (schema.UniqueItems)
                Add("uniqueItems", "true");
            if (schema.PrefixItems.Count > 0)
                Add("prefixItems", List(schema.PrefixItems.Select(Whole)));
            if (schema.Contains is null)
                return;
            AddSchema("contains", schema.Contains);
            AddCount("minContains", schema.MinContains);
            AddCount("maxContains", schema.MaxContains);
        }

        void WriteMembers()
        {
            var limitsOthers = Has(Keywords.Additional) && schema.Additional is not null && Whole(schema.Additional) != "true";
            // additionalProperties needs the names beside it, even where typed code checks their values.
            if (Has(Keywords.Members))
                AddNamed("properties", schema.Properties, Whole);
            else if (limitsOthers)
                AddNamed("properties", schema.Properties, _ => "true");
            if (limitsOthers)
                AddSchema("additionalProperties", schema.Additional);
            // Rules check requests, in which a readOnly member is never required.
            if (
                Has(Keywords.Members)
                && schema.Required.Count > 0
                && schema
                    .Required.Where(name =>
                        !schema.Properties.Any(property =>
                            property.Name == name && shapes.Of(property.Schema).Parts.Any(part => part.ReadOnly)
                        )
                    )
                    .ToList()
                    is { Count: > 0 } required
            )
                Add("required", List(required.Select(JsonText.Quote)));
            if (!Has(Keywords.ObjectExtras))
                return;
            AddNamed("patternProperties", schema.PatternProperties, Whole);
            AddSchema("propertyNames", schema.PropertyNames);
            AddNamed("dependentSchemas", schema.DependentSchemas, Whole);
            if (schema.DependentRequired.Count > 0)
                Add(
                    "dependentRequired",
                    $"{{{string.Join(",", schema.DependentRequired.Select(pair => $"{JsonText.Quote(pair.Key)}:{List(pair.Value.Select(JsonText.Quote))}"))}}}"
                );
        }

        void WriteLogic()
        {
            AddSchema("not", schema.Not);
            if (schema.If is null)
                return;
            AddSchema("if", schema.If);
            AddSchema("then", schema.Then);
            AddSchema("else", schema.Else);
        }
    }

    static string List(IEnumerable<string> items) => $"[{string.Join(",", items)}]";

    int IndexOf(Schema target)
    {
        if (byTarget.TryGetValue(target, out var index))
            return index;
        rules.Add("");
        unwritten.Enqueue(target);
        return byTarget[target] = rules.Count - 1;
    }
}
