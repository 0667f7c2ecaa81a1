using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Fills in one schema from its node, bringing the older drafts' spellings to 2020-12's.</summary>
internal readonly struct KeywordReader(SchemaReader schemas, Node node, Schema schema, bool isParameter)
{
    static readonly HashSet<string> Annotations = Words.Set(
        "$ref title description summary default nullable readOnly writeOnly deprecated xml example examples contentSchema externalDocs $schema $id id $anchor $dynamicAnchor $comment $vocabulary $defs definitions"
    );

    static readonly HashSet<string> Assertions = Words.Set(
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
                TypeReader.Read(entry, schema, Reading);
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
                schema.Default = ConstantReader.Read(entry);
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
                schema.Enum = ConstantReader.ReadEnum(entry, node, Reading);
                break;
            case "const":
                schema.Enum = ConstantReader.ReadConst(entry, node);
                schema.IsConst = true;
                break;
            case "minimum" or "maximum" or "exclusiveMinimum" or "exclusiveMaximum" or "multipleOf":
                NumberReader.ReadBound(entry, node, schema, Reading);
                break;
            case "minLength":
                schema.MinLength = Count(entry);
                break;
            case "maxLength":
                schema.MaxLength = Count(entry);
                break;
            case "pattern":
                schema.Pattern = Reading.Text(entry) is { } pattern && Patterns.IsUsable(pattern, entry, Reading) ? pattern : null;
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
                schema.Properties = Named(Reading.Entries(entry));
                schema.DeclaresProperties = true;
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
            case "unevaluatedProperties" or "unevaluatedItems" or "$dynamicRef":
                schemas.ReadLast(schema, entry);
                break;
            case "$recursiveRef":
                Reading.Report(Problems.NotEnforced, entry, "'$recursiveRef' is not enforced. Use $dynamicRef, which has replaced it.");
                break;
            default:
                if (!isParameter && !IsKnown(entry))
                    Reading.ReportUnknown(entry, "a schema", Assertions.Concat(Annotations));
                break;
        }
    }

    static bool IsKnown(Node entry) =>
        Reading.IsExtension(entry)
        || Annotations.Contains(entry.Key)
        || Assertions.Contains(entry.Key)
        || entry.Key.StartsWith("unevaluated", StringComparison.Ordinal);

    long? Count(Node entry) => NumberReader.ReadCount(entry, Reading);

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

    void ReadPatternProperties(Node entry)
    {
        // A lambda in a struct cannot capture its members.
        var reading = Reading;
        schema.PatternProperties = Named(
            Reading.Entries(entry).Where(pattern => Patterns.IsUsable(pattern.Key, pattern, reading)),
            "Value"
        );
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
