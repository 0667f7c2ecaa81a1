using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>A value in a YAML or JSON document. It does not change once the document is parsed.</summary>
internal sealed class Node
{
    readonly Node[] children = [];
    readonly Dictionary<string, int>? indexByKey;

    public Node(Document document, int offset, NodeKind kind, string text)
    {
        Document = document;
        Kind = kind;
        Text = text;
        Offset = offset;
    }

    public Node(Document document, int offset, NodeKind kind, Node[] children, Dictionary<string, int>? indexByKey)
        : this(document, offset, kind, "")
    {
        this.children = children;
        this.indexByKey = indexByKey;
        foreach (var child in children)
            child.Parent = this;
    }

    public NodeKind Kind { get; }

    /// <summary>A scalar as written, but a boolean as "true" or "false"; empty for a collection.</summary>
    public string Text { get; }

    /// <summary>A number in JSON's syntax.</summary>
    public string JsonNumber => Scalars.ToJsonNumber(Text);

    /// <summary>Where the value starts or, for a collection inside a mapping, where its key does.</summary>
    public Position Position => Document.PositionAt(Offset);

    public Document Document { get; }

    public Node? Parent { get; private set; }

    /// <summary>The key in the parent mapping, or the index in the parent sequence.</summary>
    public string Key { get; private set; } = "";

    /// <summary>The items of a sequence or the values of a mapping, in order.</summary>
    public IReadOnlyList<Node> Children => children;

    public bool IsTrue => Kind == NodeKind.Boolean && Text == "true";

    public bool IsCollection => Kind is NodeKind.Sequence or NodeKind.Mapping;

    /// <summary>The index in the document's text that <see cref="Position"/> stands for.</summary>
    public int Offset { get; private set; }

    /// <summary>The value of that key, or null when there is none or this is no mapping.</summary>
    public Node? this[string key]
    {
        [MethodImpl(Jit.OptimizeAtOnce)]
        get
        {
            if (Kind != NodeKind.Mapping)
                return null;
            if (indexByKey is not null)
                return indexByKey.TryGetValue(key, out var index) ? children[index] : null;

            foreach (var child in children)
            {
                if (child.Key == key)
                    return child;
            }

            return null;
        }
    }

    /// <summary>The value as compact JSON, in ASCII.</summary>
    public string ToJson() => JsonText.Write(this);

    /// <summary>Names the node while its parent is being built.</summary>
    public void SetKey(string key, int keyOffset)
    {
        Key = key;
        if (IsCollection)
            Offset = keyOffset;
    }
}
