namespace MultipartGen.Schema;

/// <summary>A value, or a member's name, in a <see cref="JsonTree"/>.</summary>
readonly struct TreeValue(JsonTree tree, int row)
{
    public JsonTree Tree => tree;

    public int Row => row;

    /// <summary>The text as it was sent.</summary>
    public ReadOnlySpan<byte> Raw => tree.Text.Span[tree[row].Start..tree[row].End];

    public JsonValueKind Kind =>
        (char)Raw[0] switch
        {
            '{' => JsonValueKind.Object,
            '[' => JsonValueKind.Array,
            '"' => JsonValueKind.String,
            't' => JsonValueKind.True,
            'f' => JsonValueKind.False,
            'n' => JsonValueKind.Null,
            _ => JsonValueKind.Number,
        };

    /// <summary>A string's UTF-8, with its escapes undone.</summary>
    public ReadOnlySpan<byte> Text
    {
        get
        {
            var raw = Raw;
            if (!raw.Contains((byte)'\\'))
                return raw[1..^1];
            var reader = new Utf8JsonReader(raw);
            reader.Read();
            return JsonText.Unescaped(ref reader);
        }
    }

    /// <summary>An array's items.</summary>
    public Children Items => new(tree, row, rowsBefore: 0);

    /// <summary>The values of an object's members.</summary>
    public Children Members => new(tree, row, rowsBefore: 1);

    /// <summary>The name of the member whose value this is.</summary>
    public TreeValue Name => new(tree, row - 1);

    public bool HasMember(ReadOnlySpan<byte> name)
    {
        foreach (var member in Members)
            if (member.Name.Text.SequenceEqual(name))
                return true;
        return false;
    }

    public string GetString() => Encoding.UTF8.GetString(Text);

    /// <summary>Walks the values directly inside a container. In an object, each comes after a row for its name.</summary>
    public struct Children(JsonTree tree, int container, int rowsBefore)
    {
        int next = container + 1;

        public TreeValue Current { get; private set; }

        public readonly Children GetEnumerator() => this;

        public bool MoveNext()
        {
            if (next == tree[container].Next)
                return false;
            Current = new(tree, next + rowsBefore);
            next = tree[Current.Row].Next;
            return true;
        }

        public readonly int Count()
        {
            var count = 0;
            foreach (var _ in this)
                count++;
            return count;
        }
    }
}
