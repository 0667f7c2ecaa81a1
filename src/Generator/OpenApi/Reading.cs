using Microsoft.CodeAnalysis;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>What every reader of one spec shares: typed access to nodes, which reports a wrong type rather than passing over it.</summary>
internal sealed class Reading(DocumentSet documents, ProblemList problems, CancellationToken cancellationToken)
{
    // A longer chain of references is taken for a ring.
    const int MostHops = 64;

    public DocumentSet Documents => documents;

    public ProblemList Problems => problems;

    public CancellationToken CancellationToken => cancellationToken;

    public Node Root => documents.Main.Root!;

    public bool IsSwagger => Root["swagger"] is not null && Root["openapi"] is null;

    /// <summary>Before 3.1, the siblings of a schema's $ref assert nothing.</summary>
    public bool IgnoresRefSiblings =>
        IsSwagger || Root["openapi"]?.Text is "3" or "3.0" || Root["openapi"]?.Text.StartsWith("3.0.", StringComparison.Ordinal) == true;

    public static bool IsExtension(Node node) => node.Key.StartsWith("x-", StringComparison.OrdinalIgnoreCase);

    public void Report(DiagnosticDescriptor kind, Node at, string message) => problems.Add(kind, at.Position, message);

    /// <summary>The mapping that a node is, or refers to. Null, with an error, when it is neither.</summary>
    public Node? Follow(Node? node, string what)
    {
        var first = node?["$ref"];
        for (var hops = 0; node?["$ref"] is { } reference; hops++)
        {
            if (hops == MostHops)
            {
                Report(
                    Diagnostics.Problems.ReferenceLoop,
                    first!,
                    $"This reference leads only to other references. Make one of them {what}."
                );
                return null;
            }

            node = documents.Resolve(reference, problems);
        }

        if (node is null || node.Kind == NodeKind.Mapping)
            return node;
        if (node.Kind != NodeKind.Null)
            Report(Diagnostics.Problems.Malformed, node, $"Expected {what} here, which is a mapping, but found {Describe(node)}.");
        return null;
    }

    public IReadOnlyList<Node> Entries(Node? node) => Children(node, NodeKind.Mapping, "a mapping");

    public IReadOnlyList<Node> Items(Node? node) => Children(node, NodeKind.Sequence, "a list");

    public string? Text(Node? node)
    {
        if (node is null || node.Kind == NodeKind.Null)
            return null;
        return node.IsCollection ? Ignore<string>(node, "text") : node.Text;
    }

    /// <summary>A list of text. One piece of text counts as a list of one.</summary>
    public IReadOnlyList<string> Texts(Node? node) =>
        node is { Kind: NodeKind.String } ? [node.Text] : [.. Items(node).Select(Text).OfType<string>().Distinct()];

    public bool? Flag(Node? node)
    {
        if (node is null || node.Kind == NodeKind.Null)
            return null;
        if (node.Kind == NodeKind.Boolean)
            return node.IsTrue;
        bool? meant = node.Text.ToLowerInvariant() switch
        {
            "true" or "yes" => true,
            "false" or "no" => false,
            _ => null,
        };
        if (meant is null)
            Ignore<string>(node, "true or false");
        else
            Report(
                Diagnostics.Problems.Reinterpreted,
                node,
                $"'{node.Key}' is the text '{node.Text}', and is read as {(meant.Value ? "true" : "false")}. Write it so, with no quotes."
            );
        return meant;
    }

    public static string? Prose(Node node)
    {
        var summary = Trimmed(node["summary"] ?? node["title"]);
        var description = Trimmed(node["description"]);
        return summary is null || description is null || summary == description ? summary ?? description : $"{summary}\n\n{description}";

        static string? Trimmed(Node? part) =>
            part is { IsCollection: false, Kind: not NodeKind.Null } && part.Text.Trim() is { Length: > 0 } text ? text : null;
    }

    public T? Ignore<T>(Node node, string expected)
        where T : class
    {
        Report(Diagnostics.Problems.Ignored, node, $"'{node.Key}' is ignored: expected {expected}, but found {Describe(node)}.");
        return null;
    }

    /// <summary>Reports a key that the object cannot have.</summary>
    public void CheckKeys(Node node, string what, ISet<string> known)
    {
        foreach (var entry in node.Children)
            if (!known.Contains(entry.Key) && !IsExtension(entry))
                ReportUnknown(entry, what, known);
    }

    public void ReportUnknown(Node entry, string what, IEnumerable<string> known) =>
        Report(
            Diagnostics.Problems.Ignored,
            entry,
            $"'{entry.Key}' means nothing in {what}, and is ignored. "
                + (Spelling.Closest(entry.Key, known) is { } near ? $"Did you mean '{near}'?" : "Remove it, or begin it with 'x-'.")
        );

    static string Describe(Node node) =>
        node.Kind switch
        {
            NodeKind.Mapping => "a mapping",
            NodeKind.Sequence => "a list",
            _ => $"'{(node.Text.Length > 40 ? node.Text.Substring(0, 40) + "..." : node.Text)}'",
        };

    IReadOnlyList<Node> Children(Node? node, NodeKind kind, string expected)
    {
        if (node?.Kind == kind)
            return node.Children;
        if (node is { Kind: not NodeKind.Null } && !(node.IsCollection && node.Children.Count == 0))
            Ignore<string>(node, expected);
        return [];
    }
}
