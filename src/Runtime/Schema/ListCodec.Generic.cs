namespace MultipartGen.Schema;

sealed class ListCodec<T, TAccess>(Field items) : ListCodec(items)
    where TAccess : struct, ISlotAccess<T>
{
    internal override Type DescribedType => typeof(IReadOnlyList<T>);

    public override int Count(in Slot list) => list.Get<IReadOnlyList<T>>().Count;

    public override Slot ItemAt(in Slot list, int index) => default(TAccess).Pack(list.Get<IReadOnlyList<T>>()[index]);

    public override Slot Create(ReadOnlySpan<Slot> values)
    {
        var list = new T[values.Length];
        for (var index = 0; index < list.Length; index++)
            list[index] = default(TAccess).Unpack(values[index]);
        return Slot.Of(list);
    }

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
            return Mismatch(ref reader, context);
        if (typeof(T) == typeof(JsonElement) && Items.IsUntyped && !context.Json.Text.IsEmpty)
            return ReadUntyped(ref reader, field, ref slot, context);
        var most = long.MaxValue;
        if (field.Limits is { } limits && context.Mode.Strict)
            most = limits.MaxCount;
        context.Keep(Weights.List);
        ArrayBuilder<T> values = default;
        try
        {
            var valid = true;
            var count = 0;
            for (; reader.Read() && reader.TokenType != JsonTokenType.EndArray; count++)
            {
                if (count == most)
                    return !context.GivesUp && CheckCount(field, count + SkipItems(ref reader), context);
                Slot item = default;
                var mark = context.Mark;
                if (Items.ReadJson(ref reader, ref item, context))
                {
                    context.Keep(Weights.Item<T>());
                    values.Add(default(TAccess).Unpack(item));
                    continue;
                }

                valid = context.Under(mark, count);
                if (context.GivesUp)
                    return false;
                if (!context.Repairs)
                    continue;
                Tolerance.Mend(Items, ref item, context);
                context.Keep(Weights.Item<T>());
                values.Add(default(TAccess).Unpack(item));
            }

            slot.Set<object>(values.ToArray());
            return CheckCount(field, count, context) && valid;
        }
        finally
        {
            values.Release();
        }
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        writer.WriteStartArray();
        // An array is what was read, and is faster without its interface.
        if (slot.Reference is T[] array)
        {
            foreach (var item in array)
                Items.WriteJson(writer, default(TAccess).Pack(item), context);
        }
        else
        {
            var list = slot.Get<IReadOnlyList<T>>();
            for (var index = 0; index < list.Count; index++)
                Items.WriteJson(writer, default(TAccess).Pack(list[index]), context);
        }

        writer.WriteEndArray();
    }
}
