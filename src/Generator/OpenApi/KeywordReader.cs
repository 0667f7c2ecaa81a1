using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Fills in one schema from its node, bringing the older drafts' spellings to 2020-12's.</summary>
internal readonly struct KeywordReader(SchemaReader schemas, Node node, Schema schema, bool isParameter)
{
    static readonly HashSet<string> Annotations = Reading.Words(
        "$ref title description summary default nullable readOnly writeOnly deprecated xml example examples contentSchema externalDocs $schema $id id $anchor $dynamicAnchor $comment $vocabulary $defs definitions"
    );

    static readonly HashSet<string> Assertions = Reading.Words(
        "type format enum const minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength pattern items prefixItems additionalItems contains minContains maxContains "
            + "minItems maxItems uniqueItems properties required additionalProperties patternProperties propertyNames dependentRequired dependentSchemas minProperties maxProperties "
            + "allOf oneOf anyOf not if then else discriminator contentMediaType contentEncoding"
    );

    Reading Reading => schemas.Reading;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Read()
    {
        schema.IsFalse = node.Kind == NodeKind.Boolean && !node.IsTrue;
        if (node.Kind is NodeKind.Boolean or NodeKind.Null)
            return;
        if (node.Kind != NodeKind.Mapping)
        {
            Reading.Report(
                Problems.Malformed,
                node,
                $"Expected a schema here, which is a mapping such as {{type: string}}, but found {(node.IsCollection ? "a list" : $"'{node.Text}'")}."
            );
            return;
        }

        var onlyAnnotations = node["$ref"] is not null && Reading.IgnoresRefSiblings;
        schema.IsBare = true;
        foreach (var entry in node.Children)
        {
            schema.IsBare &= entry.Key is "type" or "description" or "format" or "example" or "nullable" or "$ref" or "title" or "examples";
            if (!onlyAnnotations || !Assertions.Contains(entry.Key))
                Read(entry);
            else if (entry.Key != "type")
                Reading.Report(
                    Problems.Ignored,
                    entry,
                    $"Before OpenAPI 3.1, '{entry.Key}' beside a $ref is ignored. Put the $ref in an allOf."
                );
        }

        if (!isParameter && !schema.IsBare)
            schema.Extensions = ExtensionReader.Read(node, Reading);
        schemas.LendName(schema);
    }

    void Read(Node entry)
    {
        switch (entry.Key)
        {
            case "$ref":
                schema.Ref = schemas.Resolve(entry);
                break;
            case "type":
                ReadTypes(entry);
                break;
            case "format":
                schema.Format ??= Reading.Text(entry);
                break;
            case "nullable" or "x-nullable":
                schema.Nullable = Reading.Flag(entry) == true;
                break;
            case "title":
                schema.Title = entry.Text;
                break;
            case "description":
                schema.Description = entry.Kind == NodeKind.Null || isParameter ? null : entry.Text;
                break;
            case "default":
                schema.Default = ConstantOf(entry);
                break;
            case "readOnly":
                schema.ReadOnly = Reading.Flag(entry) == true;
                break;
            case "writeOnly":
                schema.WriteOnly = Reading.Flag(entry) == true;
                break;
            case "deprecated":
                schema.Deprecated = Reading.Flag(entry) == true;
                break;
            case "xml":
                schema.Xml = ReadXml(entry);
                break;
            case "contentMediaType":
                schema.ContentMediaType = Reading.Text(entry);
                break;
            case "contentEncoding":
                schema.ContentEncoding = Reading.Text(entry);
                break;
            case "enum" when node["const"] is null:
                schema.Enum = ReadEnum(entry);
                break;
            case "const":
                (schema.Enum, schema.IsConst) = (
                    node["enum"] is { } listed && listed.Children.All(value => value.ToJson() != entry.ToJson()) ? [] : [ConstantOf(entry)],
                    true
                );
                break;
            case "minimum" or "maximum" or "exclusiveMinimum" or "exclusiveMaximum" or "multipleOf":
                ReadBound(entry);
                break;
            case "minLength":
                schema.MinLength = Count(entry);
                break;
            case "maxLength":
                schema.MaxLength = Count(entry);
                break;
            case "pattern":
                schema.Pattern = Reading.Text(entry) is { } pattern && IsPattern(pattern, entry) ? pattern : null;
                break;
            case "items" when entry.Kind != NodeKind.Sequence:
                schema.Items = schemas.Child(schema, entry, "Item", isParameter);
                break;
            case "prefixItems" or "items":
                schema.PrefixItems = Children(entry, index => $"Item{index + 1}");
                break;
            case "additionalItems" when node["items"]?.Kind == NodeKind.Sequence:
                schema.Items = Child(entry, "Item");
                break;
            case "contains":
                schema.Contains = Child(entry, "Contains");
                break;
            case "minContains":
                schema.MinContains = Count(entry);
                break;
            case "maxContains":
                schema.MaxContains = Count(entry);
                break;
            case "minItems":
                schema.MinItems = Count(entry);
                break;
            case "maxItems":
                schema.MaxItems = Count(entry);
                break;
            case "uniqueItems":
                schema.UniqueItems = Reading.Flag(entry) == true;
                break;
            case "properties":
                (schema.Properties, schema.DeclaresProperties) = (Named(Reading.Entries(entry)), true);
                break;
            case "required" when !isParameter:
                schema.Required = entry.Kind == NodeKind.Boolean ? MisplacedRequired(entry) : Reading.Texts(entry);
                break;
            case "additionalProperties":
                schema.Additional = Child(entry, "Value");
                break;
            case "patternProperties":
                ReadPatternProperties(entry);
                break;
            case "propertyNames":
                schema.PropertyNames = Child(entry, "Name");
                break;
            case "dependentRequired" or "dependentSchemas" or "dependencies":
                ReadDependencies(entry);
                break;
            case "minProperties":
                schema.MinProperties = Count(entry);
                break;
            case "maxProperties":
                schema.MaxProperties = Count(entry);
                break;
            case "allOf":
                schema.AllOf = Children(entry, _ => "");
                break;
            case "oneOf":
                schema.OneOf = Children(entry, _ => "");
                break;
            case "anyOf":
                schema.AnyOf = Children(entry, _ => "");
                break;
            case "not":
                schema.Not = Child(entry, "Not");
                break;
            case "if":
                schema.If = Child(entry, "If");
                break;
            case "then":
                schema.Then = Child(entry, "Then");
                break;
            case "else":
                schema.Else = Child(entry, "Else");
                break;
            case "discriminator":
                schema.Discriminator = ReadDiscriminator(entry);
                break;
            case "x-ms-discriminator-value" or "x-discriminator-value":
                schema.Tag = Reading.Text(entry);
                break;
            case "unevaluatedProperties" or "unevaluatedItems" or "$dynamicRef" or "$recursiveRef" when !entry.IsTrue:
                Reading.Report(
                    Problems.NotEnforced,
                    entry,
                    $"'{entry.Key}' is not enforced. Check it in the handler, or use {(entry.Key[0] == '$' ? "$ref" : "additionalProperties or items")}."
                );
                break;
            default:
                if (
                    !isParameter
                    && !Reading.IsExtension(entry)
                    && !Annotations.Contains(entry.Key)
                    && !Assertions.Contains(entry.Key)
                    && !entry.Key.StartsWith("unevaluated", StringComparison.Ordinal)
                )
                    Reading.ReportUnknown(entry, "a schema", Assertions.Concat(Annotations));
                break;
        }
    }

    Schema Child(Node entry, string role) => schemas.Child(schema, entry, role);

    List<Schema> Children(Node list, Func<int, string> role)
    {
        var children = new List<Schema>();
        foreach (var item in Reading.Items(list))
            children.Add(Child(item, role(children.Count)));
        return children;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    List<Property> Named(IEnumerable<Node> entries, string? role = null)
    {
        var properties = new List<Property>();
        foreach (var entry in entries)
        {
            if (entry.Kind is NodeKind.Mapping or NodeKind.Boolean or NodeKind.Null)
                properties.Add(new(entry.Key, Child(entry, role ?? entry.Key)));
            else if (!Reading.IsExtension(entry))
                Reading.Report(
                    Problems.Malformed,
                    entry,
                    $"Expected a schema for '{entry.Key}', such as {{type: string}}. If '{entry.Key}' is a keyword, it is indented too far."
                );
        }

        return properties;
    }

    void ReadTypes(Node entry)
    {
        foreach (var name in entry.Kind == NodeKind.Sequence ? entry.Children : [entry])
        {
            var word = name.Kind == NodeKind.Null ? "null" : name.Text;
            var (type, proper) = word.ToLowerInvariant() switch
            {
                "null" => (JsonTypes.Null, "null"),
                "boolean" or "bool" => (JsonTypes.Boolean, "boolean"),
                "integer" or "int" or "long" => (JsonTypes.Integer, "integer"),
                "number" or "float" or "double" => (JsonTypes.Number, "number"),
                "string" or "file" => (JsonTypes.String, "string"),
                "array" => (JsonTypes.Array, "array"),
                "object" => (JsonTypes.Object, "object"),
                _ => (JsonTypes.Unspecified, ""),
            };
            if (word == "file")
                schema.Format = "binary";
            else if (type == JsonTypes.Unspecified)
                Reading.Report(Problems.Malformed, name, NoType(name));
            else if (word != proper)
                Reading.Report(Problems.Reinterpreted, name, $"'{word}' is not a type, and is read as '{proper}'. Write that.");
            schema.Types |= type;
        }
    }

    static string NoType(Node name) =>
        name.IsCollection ? "Expected the name of a type. If 'type' is one of the object's members, move it under 'properties'."
        : Spelling.Closest(name.Text, TypeNames) is { } near ? $"'{name.Text}' is not a type. Did you mean '{near}'?"
        : $"'{name.Text}' is not a type. Use {string.Join(", ", TypeNames)}.";

    static string[] TypeNames => ["string", "integer", "number", "boolean", "array", "object", "null"];

    List<Constant>? ReadEnum(Node entry)
    {
        if (entry.Kind != NodeKind.Sequence)
            return Reading.Ignore<List<Constant>>(entry, "a list");
        var namesNode = node["x-enum-varnames"] ?? node["x-enumNames"];
        var names = Reading.Items(namesNode);
        if (names.Count > 0 && names.Count != entry.Children.Count)
            Reading.Report(
                Problems.Reinterpreted,
                namesNode!,
                $"There are {names.Count} names for {entry.Children.Count} values, and they are paired in order. Give each value one."
            );
        var descriptions = node["x-enum-descriptions"]?.Children ?? [];
        return
        [
            .. entry.Children.Select(
                (value, index) =>
                    ConstantOf(value) with
                    {
                        Name = names.ElementAtOrDefault(index)?.Text,
                        Description = descriptions.ElementAtOrDefault(index)?.Text,
                    }
            ),
        ];
    }

    static Constant ConstantOf(Node value)
    {
        var type = value.Kind switch
        {
            NodeKind.Null => JsonTypes.Null,
            NodeKind.Boolean => JsonTypes.Boolean,
            NodeKind.Number => long.TryParse(value.JsonNumber, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _)
                ? JsonTypes.Integer
                : JsonTypes.Number,
            NodeKind.String => JsonTypes.String,
            NodeKind.Sequence => JsonTypes.Array,
            _ => JsonTypes.Object,
        };
        return new(type, value.Text, value.ToJson(), value.Position);
    }

    void ReadBound(Node entry)
    {
        // Before 3.1, the exclusive keywords are flags on the inclusive ones.
        if (entry.Kind == NodeKind.Boolean && entry.Key.StartsWith("exclusive", StringComparison.Ordinal))
            return;
        if (Number(entry) is not { } number)
            return;
        var exclusive = entry.Key switch
        {
            "minimum" => "exclusiveMinimum",
            "maximum" => "exclusiveMaximum",
            _ => "",
        };
        if (entry.Key == "multipleOf" && (number[0] == '-' || number.Split('e', 'E')[0].Trim('0', '.').Length == 0))
            Reading.Ignore<string>(entry, "a number above zero");
        else
            schema.Bounds = [.. schema.Bounds, new(node[exclusive]?.IsTrue == true ? exclusive : entry.Key, number)];
    }

    string? Number(Node entry)
    {
        if (entry.Kind == NodeKind.Number)
            return entry.JsonNumber;
        if (!JsonNumbers.IsNumber(entry.Text))
            return entry.Kind == NodeKind.Null ? null : Reading.Ignore<string>(entry, "a number");
        Reading.Report(Problems.Reinterpreted, entry, $"'{entry.Key}' is text, and is read as the number {entry.Text}. Remove its quotes.");
        return entry.Text;
    }

    long? Count(Node entry)
    {
        if (Number(entry) is not { } text)
            return null;
        if (long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
            return count;
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value >= 0
            && value == Math.Floor(value)
        )
            return value >= long.MaxValue ? long.MaxValue : (long)value;
        Reading.Ignore<string>(entry, "a whole number from zero up");
        return null;
    }

    bool IsPattern(string pattern, Node at)
    {
        try
        {
            _ = new Regex(EcmaPattern.Translate(pattern));
            if (pattern.Length > 2 && pattern[0] == '/' && pattern[1] == '^')
                throw new ArgumentException("It has JavaScript's slashes around it, so nothing could match.");
            return true;
        }
        catch (ArgumentException exception)
        {
            // .NET's own message quotes the translated pattern, which the user never wrote.
            var cause =
                exception.GetType() == typeof(ArgumentException) && !exception.Message.Contains(" - ") ? " " + exception.Message : "";
            Reading.Report(
                Problems.NotEnforced,
                at,
                $"The pattern '{pattern}' is not enforced, because it is not a supported ECMA-262 regular expression.{cause} Correct it, or check it in the handler."
            );
            return false;
        }
    }

    void ReadPatternProperties(Node entry)
    {
        var self = this;
        schema.PatternProperties = Named(Reading.Entries(entry).Where(pattern => self.IsPattern(pattern.Key, pattern)), "Value");
    }

    void ReadDependencies(Node entry)
    {
        foreach (var dependency in Reading.Entries(entry))
        {
            if (dependency.Kind == NodeKind.Sequence)
                schema.DependentRequired = [.. schema.DependentRequired, new(dependency.Key, Reading.Texts(dependency))];
            else
                schema.DependentSchemas = [.. schema.DependentSchemas, new(dependency.Key, Child(dependency, "With " + dependency.Key))];
        }
    }

    string[] MisplacedRequired(Node entry)
    {
        if (entry.IsTrue)
            Reading.Report(Problems.Ignored, entry, "'required: true' is ignored in a schema. List the name in its object's 'required'.");
        return [];
    }

    XmlShape ReadXml(Node xml)
    {
        var kind = Reading.Text(xml["nodeType"]);
        var name = Reading.Text(xml["name"]);
        var isText = kind is "text" or "cdata" || xml["x-text"]?.IsTrue == true;
        return new(
            name,
            Reading.Text(xml["namespace"]),
            Reading.Text(xml["prefix"]),
            kind == "attribute" || Reading.Flag(xml["attribute"]) == true,
            kind == "element" || Reading.Flag(xml["wrapped"]) == true,
            isText,
            kind == "cdata"
        );
    }

    Discriminator? ReadDiscriminator(Node entry)
    {
        if (Reading.Text(entry.Kind == NodeKind.String ? entry : entry["propertyName"]) is not { } property)
            return Reading.Ignore<Discriminator>(entry, "a mapping with a propertyName");
        var mapping = new List<Property>();
        foreach (var pair in Reading.Entries(entry["mapping"]))
            if (Mapped(pair) is { } target)
                mapping.Add(new(pair.Key, target));
        return new(property, mapping, entry["defaultMapping"] is { } fallback ? Mapped(fallback) : null);
    }

    Schema? Mapped(Node value)
    {
        if (
            (node.Document.Root?["components"]?["schemas"]?[value.Text] ?? Reading.Root["components"]?["schemas"]?[value.Text]) is { } named
        )
            return schemas.Get(named);
        // The union still works by its other tags, so a stale entry is no reason to fail the build.
        var problems = new ProblemList();
        if (Reading.Documents.Resolve(value, problems) is { Kind: NodeKind.Mapping })
            return schemas.Resolve(value);
        Reading.Report(
            Problems.Ignored,
            value,
            $"The mapping '{value.Key}' is ignored, because '{value.Text}' is no schema. Correct or remove it."
        );
        return null;
    }
}

internal static class JsonNumbers
{
    public static bool IsNumber(string text) => Regex.IsMatch(text, @"\A-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z");
}
