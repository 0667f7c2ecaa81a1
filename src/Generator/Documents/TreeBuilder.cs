using System.Globalization;
using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Documents;

/// <summary>Makes the nodes of one document, by the rules that YAML and JSON share: depth, and repeated keys.</summary>
internal sealed class TreeBuilder(Document document, CancellationToken cancellationToken)
{
    /// <summary>Whatever walks a document may recurse this far and no further.</summary>
    public const int MaxDepth = 256;

    // Up to this size, scanning a mapping is as fast as hashing and takes no memory.
    const int MaxScannedKeys = 12;

    static readonly string[] SmallIndexes = [.. Enumerable.Range(0, 128).Select(i => i.ToString(CultureInfo.InvariantCulture))];

    // The children of all open collections, the innermost last.
    readonly List<Node> pending = [];
    readonly Stack<OpenCollection> outer = [];
    OpenCollection current;

    public ProblemList Warnings { get; } = new();

    public Node Scalar(int offset, NodeKind kind, string text) => new(document, offset, kind, text);

    [MethodImpl(Jit.OptimizeAtOnce)]
    public void Open(int offset, NodeKind kind)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (outer.Count == MaxDepth)
        {
            throw new DocumentException(
                Problems.TooDeep,
                offset,
                $"The file is nested more than {MaxDepth} levels deep. Move the inner part elsewhere and name it with $ref."
            );
        }

        outer.Push(current);
        current = new OpenCollection
        {
            Offset = offset,
            Kind = kind,
            FirstChild = pending.Count,
        };
    }

    public void AddItem(Node item)
    {
        var index = pending.Count - current.FirstChild;
        item.SetKey(index < SmallIndexes.Length ? SmallIndexes[index] : index.ToString(CultureInfo.InvariantCulture), item.Offset);
        pending.Add(item);
    }

    /// <summary>Adds a member to the open mapping, or replaces the one of that key.</summary>
    /// <returns>Whether the key is new.</returns>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public bool SetMember(string key, int keyOffset, Node value)
    {
        value.SetKey(key, keyOffset);
        if (IndexOf(key) is >= 0 and var index)
        {
            pending[current.FirstChild + index] = value;
            return false;
        }

        pending.Add(value);
        var count = pending.Count - current.FirstChild;
        if (count > MaxScannedKeys)
        {
            current.IndexByKey ??= [];
            for (var i = current.IndexByKey.Count; i < count; i++)
                current.IndexByKey.Add(pending[current.FirstChild + i].Key, i);
        }

        return true;
    }

    public bool HasMember(string key) => IndexOf(key) >= 0;

    public void WarnOfRepeatedKey(string key, int keyOffset) =>
        Warnings.Add(
            Problems.DuplicateKey,
            document.PositionAt(keyOffset),
            $"The key '{key}' is repeated, and only its last value is used. Remove or rename one of them."
        );

    [MethodImpl(Jit.OptimizeAtOnce)]
    public Node Close()
    {
        var count = pending.Count - current.FirstChild;
        var children = count == 0 ? [] : new Node[count];
        pending.CopyTo(current.FirstChild, children, 0, count);
        pending.RemoveRange(current.FirstChild, count);

        var collection = new Node(document, current.Offset, current.Kind, children, current.IndexByKey);
        current = outer.Pop();
        return collection;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    int IndexOf(string key)
    {
        if (current.IndexByKey is not null)
            return current.IndexByKey.TryGetValue(key, out var index) ? index : -1;

        for (var i = current.FirstChild; i < pending.Count; i++)
        {
            if (pending[i].Key == key)
                return i - current.FirstChild;
        }

        return -1;
    }

    struct OpenCollection
    {
        public int Offset;
        public NodeKind Kind;
        public int FirstChild;
        public Dictionary<string, int>? IndexByKey;
    }
}
