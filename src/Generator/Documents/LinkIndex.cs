using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Documents;

/// <summary>The files that a document names, and the names that it gives to its own nodes.</summary>
internal sealed class LinkIndex
{
    readonly SortedSet<string> addresses = new(StringComparer.Ordinal);
    readonly Dictionary<Node, Uri> resources = [];
    readonly Dictionary<string, Node> resourcesByUri = [];
    readonly Dictionary<(Node Resource, string Name), Node> anchors = [];
    readonly List<Node> dynamicAnchors = [];

    public LinkIndex(Node? root)
    {
        if (root is null)
            return;

        resources[root] = FilePaths.ToUri(root.Document.Path);
        Visit(root, root);
    }

    /// <summary>The addresses of other files, as written.</summary>
    public IEnumerable<string> Addresses => addresses;

    /// <summary>The nearest node with an <c>$id</c> at or above <paramref name="node"/>, else the root.</summary>
    public Node ResourceOf(Node node)
    {
        while (node.Parent is not null && !resources.ContainsKey(node))
            node = node.Parent;
        return node;
    }

    /// <summary>The absolute form of an address that is written at <paramref name="node"/>.</summary>
    public Uri? ToAbsolute(Node node, string address) => Uri.TryCreate(resources[ResourceOf(node)], address, out var uri) ? uri : null;

    public Node? FindResource(Uri id) => resourcesByUri.TryGetValue(id.AbsoluteUri, out var node) ? node : null;

    public Node? FindAnchor(Node resource, string name) => anchors.TryGetValue((resource, name), out var node) ? node : null;

    public IEnumerable<Node> DynamicAnchorsOf(Node resource) => dynamicAnchors.Where(node => ResourceOf(node) == resource);

    [MethodImpl(Jit.OptimizeAtOnce)]
    void Visit(Node node, Node resource)
    {
        if ((node["$id"] ?? (node.Parent is null ? node["$self"] : null)) is { Kind: NodeKind.String } id)
            resource = AddId(node, resource, Reference.Parse(id.Text));

        for (var i = 0; i < node.Children.Count; i++)
        {
            var child = node.Children[i];
            if (child.IsCollection)
                Visit(child, resource);
            else if (child.Kind != NodeKind.String)
                continue;
            else if (child.Key == "$anchor")
                AddAnchor(node, resource, child.Text);
            else if (child.Key == "$dynamicAnchor")
                AddDynamicAnchor(node, resource, child.Text);
            else if (child.Key is "$ref" or "$dynamicRef" or "defaultMapping" || node is { Key: "mapping", Parent.Key: "discriminator" })
                AddAddress(child.Text);
        }
    }

    Node AddId(Node node, Node resource, Reference id)
    {
        // Older drafts of JSON Schema spell an anchor as `$id: '#name'`.
        if (id.Address.Length == 0)
            AddAnchor(node, resource, id.Fragment);
        if (id.Address.Length == 0 || ToAbsolute(resource, id.Address) is not { } uri)
            return resource;

        resources[node] = uri;
        if (FindResource(uri) is null)
            resourcesByUri.Add(uri.AbsoluteUri, node);
        return node;
    }

    void AddAnchor(Node node, Node resource, string name)
    {
        if (FindAnchor(resource, name) is null)
            anchors.Add((resource, name), node);
    }

    void AddDynamicAnchor(Node node, Node resource, string name)
    {
        AddAnchor(node, resource, name);
        dynamicAnchors.Add(node);
    }

    void AddAddress(string text)
    {
        if (text is not ['#', ..] && Reference.Parse(text) is { Address.Length: > 0, IsRemote: false } reference)
            addresses.Add(reference.Address);
    }
}
