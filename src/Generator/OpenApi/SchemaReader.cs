using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Makes one schema of each node. They are filled in from a queue, so no chain of references can exhaust the stack.</summary>
internal sealed class SchemaReader(Reading reading)
{
    readonly Dictionary<Node, Schema> byNode = [];
    readonly Dictionary<Document, string> files = [];
    readonly HashSet<Schema> renamed = [];
    readonly Queue<(Node Node, Schema Schema, bool IsParameter)> unread = [];
    readonly Queue<(Schema Owner, Node Entry)> readLast = [];
    readonly Dictionary<Node, List<Property>> dynamicAnchors = [];

    public List<Schema> All { get; } = [];

    public Reading Reading => reading;

    /// <summary>The schema of a node. It is empty until <see cref="Finish"/>.</summary>
    /// <param name="node">The schema's node.</param>
    /// <param name="isParameter">Whether the node is a Swagger 2.0 parameter or header, which mixes a schema's keywords with its own.</param>
    public Schema Get(Node node, bool isParameter = false)
    {
        if (!byNode.TryGetValue(node, out var schema))
            schema = Create(node, isParameter);
        reading.Problems.Subjects.Use(schema);
        return schema;
    }

    Schema Create(Node node, bool isParameter)
    {
        if (!files.TryGetValue(node.Document, out var file))
            files[node.Document] = file =
                node.Document == reading.Documents.Main ? "" : DocumentSet.RelativePath(reading.Documents.Main, node.Document);
        var schema = byNode[node] = new(() => node.Position)
        {
            File = file,
            ComponentName = isParameter ? null : ComponentName(node, file),
        };
        PlaceInComponent(schema, node);
        if (node.Key == "schema")
            schema.Source = node.ToJson;
        All.Add(schema);
        unread.Enqueue((node, schema, isParameter));
        return schema;
    }

    public Schema Child(Schema parent, Node node, string role, bool isParameter = false)
    {
        var child = Get(node, isParameter);
        child.Parent = parent;
        child.Role = role;
        return child;
    }

    public Schema? Resolve(Node reference)
    {
        if (reading.Documents.Resolve(reference, reading.Problems) is not { } target)
            return null;
        var schema = Get(target);
        if (schema.Parent is null)
            schema.Role ??= target.Key;
        return schema;
    }

    /// <summary>A component that only points into another file gives that schema its name, so that splitting a spec renames nothing.</summary>
    public void LendName(Schema schema)
    {
        if (schema is not { ComponentName: not null, File: "", Ref: { File.Length: > 0, Parent: null } target } || !renamed.Add(target))
            return;
        target.ComponentName = schema.ComponentName;
        schema.ComponentName = null;
    }

    /// <summary>A schema that the spec implies, and does not write out.</summary>
    public static Schema Implied(Node at, JsonTypes types) => new(() => at.Position) { Types = types };

    /// <summary>Puts off a keyword that gives no type in the first edition, so that what only it reaches can be told from the rest.</summary>
    public void ReadLast(Schema owner, Node entry) => readLast.Enqueue((owner, entry));

    public void Finish()
    {
        ReadQueued();
        var direct = All.Count;
        while (readLast.Count > 0)
        {
            while (readLast.Count > 0)
            {
                var (owner, entry) = readLast.Dequeue();
                ReadPutOff(owner, entry);
                ReadQueued();
            }

            if (All.Exists(schema => schema.DynamicName is not null))
                ReadDynamicAnchors();
        }

        foreach (var schema in All.Skip(direct))
            schema.IsIndirect = true;
        BreakReferenceLoops();
    }

    void ReadQueued()
    {
        while (unread.Count > 0)
        {
            reading.CancellationToken.ThrowIfCancellationRequested();
            var (node, schema, isParameter) = unread.Dequeue();
            using var subject = reading.Problems.Subjects.Enter(schema);
            new KeywordReader(this, node, schema, isParameter).Read();
        }
    }

    void ReadPutOff(Schema owner, Node entry)
    {
        if (entry.Key == "unevaluatedProperties")
            owner.UnevaluatedProperties = Child(owner, entry, "Value");
        else if (entry.Key == "unevaluatedItems")
            owner.UnevaluatedItems = Child(owner, entry, "Item");
        else if (reading.Documents.Resolve(entry, reading.Problems) is { } target)
        {
            owner.DynamicRef = Resolve(entry);
            // Only a reference to a dynamic anchor is dynamic.
            var name = Uri.UnescapeDataString(Reference.Parse(entry.Text).Fragment);
            owner.DynamicName = target["$dynamicAnchor"]?.Text == name ? name : null;
        }
    }

    /// <summary>An anchor may lead into further resources, which have anchors of their own.</summary>
    void ReadDynamicAnchors()
    {
        for (var known = 0; known < byNode.Count; ReadQueued())
        {
            known = byNode.Count;
            foreach (var entry in byNode.ToList())
                entry.Value.DynamicAnchors = DynamicAnchorsOf(entry.Key.Document.Links.ResourceOf(entry.Key));
        }
    }

    List<Property> DynamicAnchorsOf(Node resource)
    {
        if (dynamicAnchors.TryGetValue(resource, out var known))
            return known;
        var nodes = resource.Document.Links.DynamicAnchorsOf(resource);
        return dynamicAnchors[resource] = [.. nodes.Select(node => new Property(node["$dynamicAnchor"]!.Text, Get(node)))];
    }

    void BreakReferenceLoops()
    {
        var firstSeenFrom = new Dictionary<Schema, Schema>();
        foreach (var start in All)
        {
            var schema = start;
            for (; schema.Ref is not null && !firstSeenFrom.ContainsKey(schema); schema = schema.Ref)
                firstSeenFrom[schema] = start;
            if (schema.Ref is null || firstSeenFrom[schema] != start)
                continue;
            reading.Problems.Add(
                Problems.ReferenceLoop,
                schema.At,
                "This reference leads back to itself through references alone. Make one of them a schema."
            );
            schema.Ref = null;
        }
    }

    static string? ComponentName(Node node, string file) =>
        node.Parent switch
        {
            null => Path.GetFileNameWithoutExtension(node.Document.Path),
            { Key: "schemas", Parent.Key: "components" } or { Key: "definitions" or "$defs", Parent.Key: not "properties" } => node.Key,
            // A fragment file that is just a mapping of schemas.
            { Parent: null } root
                when file.Length > 0
                    && root["type"] is not { Kind: NodeKind.String }
                    && node.Key is not ("schema" or "items" or "additionalProperties") => node.Key,
            _ => null,
        };

    /// <summary>A schema in a shared response, parameter or body is named after that, and not after whichever operation comes first.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    static void PlaceInComponent(Schema schema, Node node)
    {
        // No schema stands deeper in such a component than a response header's content does.
        const int Deepest = 6;
        var owner = node;
        for (var levels = 0; levels < Deepest && owner.Parent is { } section; levels++)
        {
            if (section.Parent is not ({ Parent: null } or { Key: "components", Parent.Parent: null }))
            {
                owner = section;
                continue;
            }

            var header = node.Parent?.Parent?.Key == "headers" && levels > 1 ? node.Parent.Key : "";
            schema.Role = section.Key switch
            {
                "parameters" or "headers" => owner.Key,
                "responses" or "requestBodies" or "mediaTypes" => $"{owner.Key} {(header.Length > 0 ? header : "Body")}",
                _ => null,
            };
            schema.Section = section.Key switch
            {
                "parameters" => "Parameter",
                "headers" => "Header",
                "responses" => "Response",
                "requestBodies" => "Request",
                _ => null,
            };
            return;
        }
    }
}
