namespace MultipartGen.Forms;

/// <summary>Finds where a file stands in a value, and whether the value has room for another, which would have to wait for a live one.</summary>
sealed class FileRoom(FilePart file, CodecContext context)
{
    readonly HashSet<Codec> withoutFiles = [];
    Field? place;

    /// <summary>The file's field. Null when the value lacks the file, or can take another.</summary>
    public Field? OnlyPlaceIn(Field field, in Slot value) => HasRoom(field, value) ? null : place;

    bool HasRoom(Field field, in Slot value)
    {
        if (!value.HasValue)
            return CanHold(field.Codec);
        switch (field.Codec)
        {
            case FileCodec:
                if (value.Get<FilePart>().Source == file.Source)
                    place = field;
                return false;
            case UnionCodec union:
                return HasRoom(union.Unwrap(value, out var inside), inside);
            case ObjectCodec model:
                var row = context.Push(model.SlotCount);
                model.Split(value.Reference!, row);
                var found = model.Schema.Additional is MapCodec others && CanHold(others.Values.Codec);
                for (var index = 0; index < model.Schema.Fields.All.Length && !found; index++)
                    found = HasRoom(model.Schema.Fields.All[index], row[index]);
                context.Pop(row);
                return found;
            default:
                return CanHold(field.Codec);
        }
    }

    // The first that can ends the whole search, so a codec that is met again cannot.
    bool CanHold(Codec codec) =>
        withoutFiles.Add(codec)
        && codec switch
        {
            FileCodec => true,
            ListCodec list => CanHold(list.Items.Codec),
            UnionCodec union => Array.Exists(union.Variants, variant => CanHold(variant.Codec)),
            ObjectCodec model => Array.Exists(model.Schema.Fields.All, member => CanHold(member.Codec))
                || (model.Schema.Additional is MapCodec others && CanHold(others.Values.Codec)),
            _ => false,
        };
}
