namespace MultipartGen.Forms;

/// <summary>Styles that join have room for one level. This finds the values that need more, which go as JSON.</summary>
static class Nesting
{
    public static bool Outgrows(PartEncoding encoding, Field field, in Slot value, CodecContext context)
    {
        if (!value.HasValue)
            return false;
        switch (field.Codec)
        {
            case UnionCodec union:
                return Outgrows(encoding, union.Unwrap(value, out var inside), inside, context);
            // The binder would not look for an array of these in JSON.
            case ListCodec { Items.Codec: ScalarCodec or AnyCodec }:
                return false;
            case ListCodec list:
                for (var index = 0; index < list.Count(value); index++)
                    if (list.ItemAt(value, index) is var item && HasParts(list.Items, item) && !JoinsItself(encoding, list.Items, item))
                        return true;
                return false;
            case ObjectCodec model:
                var row = context.Push(model.SlotCount);
                model.Split(value.Reference!, row);
                var found = false;
                for (var index = 0; index < model.Schema.Fields.All.Length; index++)
                    found = found || HasParts(model.Schema.Fields.All[index], row[index]);
                foreach (var other in model.OtherMembers(row))
                    found = found || HasParts(model.Others.Values, other.Value);
                context.Pop(row);
                return found;
            default:
                return false;
        }
    }

    /// <summary>Whether an item is an array with a delimiter of its own, as Swagger 2.0 can give it. An empty one would leave no trace.</summary>
    public static bool JoinsItself(PartEncoding? outer, Field field, in Slot item) =>
        outer?.Items is { Delimiter: not '\0' } && item.HasValue && field.Codec is ListCodec list && list.Count(item) > 0;

    static bool HasParts(Field field, in Slot value) =>
        value.HasValue
        && field.Codec switch
        {
            UnionCodec union => HasParts(union.Unwrap(value, out var inside), inside),
            AnyCodec => JsonText.ToElement(field.Codec, value).ValueKind is JsonValueKind.Object or JsonValueKind.Array,
            var codec => codec is ListCodec or ObjectCodec or FileCodec,
        };
}
