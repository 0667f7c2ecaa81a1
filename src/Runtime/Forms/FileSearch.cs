namespace MultipartGen.Forms;

/// <summary>Finds the files inside a value.</summary>
static class FileSearch
{
    /// <summary>Visits files until one gives true.</summary>
    public static bool Find(Field field, in Slot value, CodecContext context, Func<FilePart, bool> visit)
    {
        if (!value.HasValue)
            return false;
        switch (field.Codec)
        {
            case FileCodec:
                return visit(value.Get<FilePart>());
            case PartsCodec:
                return value.Reference is IEnumerable<FilePart> parts && parts.Any(visit);
            case UnionCodec union:
                return Find(union.Unwrap(value, out var inside), inside, context, visit);
            case ListCodec { Items.Codec: FileCodec or not ScalarCodec } list:
                for (var index = 0; index < list.Count(value); index++)
                    if (Find(list.Items, list.ItemAt(value, index), context, visit))
                        return true;
                return false;
            case ObjectCodec model:
                var row = context.Push(model.SlotCount);
                model.Split(value.Reference!, row);
                var found = false;
                for (var index = 0; index < row.Length - 2 && !found; index++)
                    found = Find(model.Schema.Fields.All[index], row[index], context, visit);
                foreach (var other in model.OtherMembers(row))
                    found = found || Find(model.Others.Values, other.Value, context, visit);
                context.Pop(row);
                return found;
            default:
                return false;
        }
    }
}
