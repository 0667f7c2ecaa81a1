namespace MultipartGen.Schema;

/// <summary>
/// An index of one JSON value, for rules. Unlike a <see cref="JsonElement"/>, a value in it has an identity, so what was
/// found out about it can be remembered, and nested rules share one index.
/// </summary>
sealed class JsonTree : IDisposable
{
    // A row in a list that doubles, and a verdict in a dictionary that does.
    const int RowWeight = 24,
        VerdictWeight = 64,
        RowsPerWeighing = 1024;

    readonly CodecContext? context;
    PooledList<Row> rows;
    int[]? hashes;
    Dictionary<(Rule, int), Verdict>? verdicts;
    long weight;

    /// <summary>Indexes the value that the text begins with. The context, if there is one, bears the memory until this is disposed.</summary>
    public JsonTree(ReadOnlyMemory<byte> text, CodecContext? context = null)
    {
        Text = text;
        this.context = context;
        var reader = new Utf8JsonReader(text.Span, new JsonReaderOptions { MaxDepth = JsonText.DeepestDocument });
        var open = -1;
        do
        {
            reader.Read();
            open = reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray ? Close(open, reader) : Add(open, reader);
        } while (open >= 0);
    }

    /// <summary>A value or a member's name. A container's rows follow it.</summary>
    /// <param name="Start">Where its text begins.</param>
    /// <param name="End">Where its text ends.</param>
    /// <param name="Next">The row after all that it contains. While a container is still open, the container that it is in.</param>
    public record struct Row(int Start, int End, int Next);

    public ReadOnlyMemory<byte> Text { get; }

    public TreeValue Root => new(this, 0);

    public ref readonly Row this[int row] => ref rows[row];

    /// <summary>The value whose text begins at an offset.</summary>
    public TreeValue At(int offset) => new(this, rows.Span.BinarySearch(new StartAt(offset)));

    /// <summary>Where a container's hash is kept. Zero until it is known.</summary>
    public ref int HashOf(int row) => ref (hashes ??= new int[rows.Count])[row];

    public Verdict Recall(Rule rule, int row) => verdicts is not null && verdicts.TryGetValue((rule, row), out var verdict) ? verdict : default;

    public void Remember(Rule rule, int row, Verdict verdict)
    {
        (verdicts ??= [])[(rule, row)] = verdict;
        Weigh(VerdictWeight);
    }

    public void Dispose()
    {
        rows.Release();
        context?.Borrow(-weight);
    }

    /// <summary>Gives the container that is open afterwards.</summary>
    int Add(int open, in Utf8JsonReader reader)
    {
        var row = rows.Count;
        if (row % RowsPerWeighing == RowsPerWeighing - 1)
            Weigh(RowsPerWeighing * RowWeight);
        var start = (int)reader.TokenStartIndex;
        if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            rows.Add(new(start, 0, open));
            return row;
        }

        var quotes = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? 2 : 0;
        rows.Add(new(start, start + reader.ValueSpan.Length + quotes, row + 1));
        return open;
    }

    int Close(int open, in Utf8JsonReader reader)
    {
        ref var container = ref rows[open];
        var outer = container.Next;
        container.End = (int)reader.BytesConsumed;
        container.Next = rows.Count;
        return outer;
    }

    void Weigh(int bytes)
    {
        weight += bytes;
        context?.Borrow(bytes);
    }

    readonly struct StartAt(int offset) : IComparable<Row>
    {
        public int CompareTo(Row other) => offset.CompareTo(other.Start);
    }
}
