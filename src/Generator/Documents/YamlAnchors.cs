using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>Expands aliases by copying, so that every node has one parent, within a budget for the file.</summary>
internal sealed class YamlAnchors(TreeBuilder tree)
{
    const int MaxNodes = 1_000_000;
    const int MaxCharacters = 64_000_000;

    readonly Dictionary<string, Node> anchors = [];
    int nodes;
    long characters;

    public void Define(string name, Node node) => anchors[name] = node;

    public Node Expand(string name, int offset)
    {
        if (!anchors.TryGetValue(name, out var original))
        {
            var advice = Spelling.Closest(name, anchors.Keys) is { } closest
                ? $"Did you mean '*{closest}'?"
                : "Use $ref for a value that contains itself, and quotes around text that starts with '*'.";
            throw new DocumentException(Problems.Syntax, offset, $"No anchor '&{name}' ends before this alias. {advice}");
        }

        return Copy(original, offset, aliasOffset: offset);
    }

    Node Copy(Node original, int offset, int aliasOffset)
    {
        nodes++;
        characters += original.Key.Length + original.Text.Length;
        if (nodes > MaxNodes || characters > MaxCharacters)
        {
            throw new DocumentException(
                Problems.AliasExpansion,
                aliasOffset,
                "The aliases of this file expand to more than 1,000,000 values or 64,000,000 characters. Share large parts with $ref instead."
            );
        }

        if (!original.IsCollection)
            return tree.Scalar(offset, original.Kind, original.Text);

        tree.Open(offset, original.Kind);
        foreach (var child in original.Children)
        {
            var copy = Copy(child, child.Offset, aliasOffset);
            if (original.Kind == NodeKind.Sequence)
                tree.AddItem(copy);
            else
                tree.SetMember(child.Key, child.Offset, copy);
        }

        return tree.Close();
    }
}
