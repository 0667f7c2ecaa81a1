using System.Globalization;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>Finds the node that a reference names, among loaded documents.</summary>
internal sealed class ReferenceResolver(IReadOnlyList<Document> documents)
{
    // Bundlers write pointers that pass through other references, which may form a cycle.
    const int MaxDetours = 32;

    readonly DocumentCatalog catalog = new(documents);

    public Node? Resolve(Node reference, ProblemList problems)
    {
        var detours = 0;
        return Resolve(reference, problems, ref detours);
    }

    Node? Resolve(Node source, ProblemList problems, ref int detours)
    {
        if (source.Kind != NodeKind.String)
        {
            problems.Add(
                Problems.MissingTarget,
                source.Position,
                "A reference must be a string. In YAML, put quotes around one that starts with '#', or it is a comment."
            );
            return null;
        }

        var reference = Reference.Parse(source.Text);
        if (FindResource(source, reference, problems) is not { } resource)
            return null;

        var match = Find(resource, reference.Fragment, ref detours);

        // Schemas pasted into a spec often keep their $id, yet point into the spec around them.
        if (match.Target is null && reference.Address.Length == 0 && resource.Parent is not null)
            match = Find(source.Document.Root!, reference.Fragment, ref detours);

        if (match.Target is null)
        {
            var advice = match.Suggestion is null ? "Correct the reference, or add what it names." : $"Did you mean '{match.Suggestion}'?";
            problems.Add(Problems.MissingTarget, source.Position, $"'{source.Text}' does not exist. {advice}");
        }

        return match.Target;
    }

    Node? FindResource(Node source, Reference reference, ProblemList problems)
    {
        var links = source.Document.Links;
        if (reference.Address.Length == 0)
            return links.ResourceOf(source);

        if (links.ToAbsolute(source, reference.Address) is { } id && (links.FindResource(id) ?? FindElsewhere(id)) is { } identified)
            return identified;

        if (reference.IsRemote)
        {
            problems.Add(
                Problems.RemoteReference,
                source.Position,
                $"'{reference.Address}' is a URL, and a build never fetches one. Save the file locally and refer to it by a relative path."
            );
            return null;
        }

        if (catalog.Find(source.Document, reference.Address) is not { } file)
        {
            problems.Add(
                Problems.MissingFile,
                source.Position,
                $"The file '{reference.Address}' was not found. If it exists, but is no .yaml, .yml or .json file under the spec's folder, "
                    + "add it to the project: <OpenApiSpec Include=\"...\" Generate=\"None\" />."
            );
            return null;
        }

        // A null result always comes with its cause.
        foreach (var problem in file.Root is null ? file.SyntaxProblems : [])
            problems.Add(problem.Kind, problem.At, problem.Message);
        return file.Root;
    }

    Node? FindElsewhere(Uri id) => documents.Select(document => document.Links.FindResource(id)).FirstOrDefault(node => node is not null);

    (Node? Target, string? Suggestion) Find(Node resource, string fragment, ref int detours)
    {
        if (fragment is "" || (fragment is "/" && resource[""] is null))
            return (resource, null);
        if (fragment[0] != '/' && resource.Document.Links.FindAnchor(resource, Uri.UnescapeDataString(fragment)) is { } anchored)
            return (anchored, null);

        // Some tools encode the whole pointer, its slashes too.
        if (fragment.StartsWith("%2F", StringComparison.OrdinalIgnoreCase))
            fragment = Uri.UnescapeDataString(fragment);

        var node = resource;
        foreach (var token in (fragment[0] == '/' ? fragment[1..] : fragment).Split('/'))
        {
            var key = Unescape(Uri.UnescapeDataString(token));
            Node? child;
            while ((child = Child(node, key) ?? Child(node, Unescape(token))) is null)
            {
                if (node["$ref"] is not { } detour || ++detours > MaxDetours || Resolve(detour, new(), ref detours) is not { } target)
                    return (null, Spelling.Closest(key, node.Children.Select(sibling => sibling.Key)));
                node = target;
            }

            node = child;
        }

        return (node, null);
    }

    static string Unescape(string token) => token.Replace("~1", "/").Replace("~0", "~");

    static Node? Child(Node parent, string key) =>
        parent.Kind == NodeKind.Sequence
        && int.TryParse(key, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
        && index < parent.Children.Count
            ? parent.Children[index]
            : parent[key];
}
