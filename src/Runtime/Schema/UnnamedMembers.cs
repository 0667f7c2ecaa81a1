namespace MultipartGen.Schema;

/// <summary>Counts the members of a JSON value that the variant which read it does not name. An array has those of its items.</summary>
static class UnnamedMembers
{
    // Raw JSON names nothing.
    const int All = int.MaxValue;

    public static int In(Codec codec, in Slot value, CodecContext context)
    {
        if (codec is not ListCodec { Items.Codec: ObjectCodec or UnionCodec } list || !value.HasValue)
            return InOne(codec, value, context);
        var total = 0L;
        for (var index = list.Count(value) - 1; index >= 0; index--)
            total += InOne(list.Items.Codec, list.ItemAt(value, index), context);
        return (int)Math.Min(total, All);
    }

    static int InOne(Codec codec, in Slot value, CodecContext context)
    {
        context.Spend(1);
        if (!value.HasValue)
            return 0;
        switch (codec)
        {
            case UnionCodec union:
                var variant = union.Unwrap(value, out var inner);
                return InOne(variant.Codec, inner, context);
            case ObjectCodec model:
                var row = context.Push(model.SlotCount);
                model.Split(value.Reference!, row);
                var count = model.Others.Count(ObjectCodec.OthersIn(row));
                context.Pop(row);
                return count;
            default:
                return codec == AnyCodec.Instance && value.Get<JsonElement>().ValueKind == JsonValueKind.Object ? All : 0;
        }
    }
}
