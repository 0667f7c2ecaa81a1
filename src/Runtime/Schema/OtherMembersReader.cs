namespace MultipartGen.Schema;

/// <summary>Reads the members of one JSON object that its schema does not name.</summary>
struct OtherMembersReader(ObjectCodec model, Field field, CodecContext context)
{
    // Untyped values wait here as the text of one array, since a document for each would be ten times their size.
    List<string>? names;
    ByteBuffer? values;
    long count,
        dropped;

    public readonly bool AreTooMany => dropped > 0;

    public bool Read(ref Utf8JsonReader reader, scoped ReadOnlySpan<byte> utf8Name, scoped Span<Slot> row)
    {
        var isStrict = context.Mode.Strict;
        if (isStrict && ++count > field.Limits?.MaxCount && !model.Schema.Closed)
        {
            dropped++;
            reader.Skip();
            return false;
        }

        var name = Encoding.UTF8.GetString(utf8Name);
        if (isStrict && model.Schema.Closed)
        {
            reader.Skip();
            return context.FailAt(name, ObjectCodec.NotAllowed);
        }

        context.Keep(Weights.Member(name.Length));
        var other = model.Others.Values;
        if (other.IsUntyped && !context.Json.Text.IsEmpty)
        {
            Defer(ref reader, name);
            return true;
        }

        Slot value = default;
        var mark = context.Mark;
        return other.ReadJson(ref reader, ref value, context)
            ? model.AddOther(row, name, value, context)
            : model.FailOther(row, name, value, mark, context);
    }

    /// <summary>Puts the untyped members into the row, unless it is of no more use.</summary>
    public readonly bool Finish(Span<Slot> row, bool isWanted)
    {
        if (count == 0 && values is null)
            return true;
        using var text = values;
        if (!isWanted)
            return false;
        var valid = text is null || AddDeferred(row, text);
        return AreTooMany ? field.Limits!.CheckCount(model.CountMembers(row) + dropped, "members", context) : valid;
    }

    void Defer(ref Utf8JsonReader reader, string name)
    {
        var value = AnyCodec.Take(ref reader, context);
        (values ??= new()).Append(names is null ? "["u8 : ","u8);
        values.Append(value.Span);
        (names ??= []).Add(name);
    }

    readonly bool AddDeferred(Span<Slot> row, ByteBuffer text)
    {
        text.Append("]"u8);
        context.Keep(Weights.Document);
        ObjectCodec.OthersIn(row).Set(new Dictionary<string, JsonElement>(names!.Count));
        var valid = true;
        var index = 0;
        foreach (var value in JsonText.Parse(text.Memory).EnumerateArray())
            valid &= model.AddOther(row, names[index++], Slot.Of(value), context);
        return valid;
    }
}
