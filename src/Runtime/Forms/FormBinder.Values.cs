namespace MultipartGen.Forms;

// Values that are one entry each: scalars, files, and documents in JSON or XML.
readonly partial struct FormBinder
{
    bool BindSingle(Field field, Span<FormRef> refs, PartEncoding? encoding, ref Slot slot)
    {
        var count = 0;
        foreach (var item in refs)
        {
            Slot value = default;
            if (!IsWhole(item))
                return context.Fail($"Expected {field.Codec.Expected}, but got the nested name '{Utf8Text.Excerpt(NameOf(item))}'.");
            if (!BindEntry(field, item.Entry, encoding, ref value))
            {
                // A repaired document is of use to a client.
                if (count == 0)
                    slot = value;
                return false;
            }

            if (value.State == SlotState.Absent)
                continue;
            if (++count == 1)
                slot = value;
            // A ticked checkbox comes with the hidden input that stands in when it is not ticked.
            else if (count == 2 && field.Codec is BooleanCodec && value.Get<bool>() != slot.Get<bool>())
                slot.Set(true);
            else
                return context.Fail(ObjectCodec.SentTwice);
        }

        return true;
    }

    bool BindEntry(Field field, int entry, PartEncoding? encoding, ref Slot slot)
    {
        if (field.Scalar is { IsFile: true } file)
            return BindFile((FileCodec)file, field, entry, ref slot);
        // Quotes tell a union's variants apart, and where the spec itself says JSON they are read as such.
        var isPlain = encoding is not { IsJson: true } && (field.Scalar is not null || field.Codec is ObjectCodec);
        ReadOnlySpan<byte> text;
        if (!(isPlain ? entries.TryGetPlainText(entry, context, out text) : entries.TryGetText(entry, context, out text)))
            return false;
        context.SpaceMayBePlus = (entries[entry].Traits & EntryTraits.PlusIsSpace) != 0;
        var valid = ReadText(field, text, encoding, ref slot);
        context.SpaceMayBePlus = false;
        return valid;
    }

    bool ReadText(Field field, ReadOnlySpan<byte> text, PartEncoding? encoding, ref Slot slot)
    {
        // Specs often mark a string as JSON to say that it holds a document, so only a quoted one is unwrapped.
        if (field.Scalar is { } scalar && !(encoding is { IsJson: true } && Utf8Text.Trim(text) is [(byte)'"', ..]))
            return TextValues.Read(scalar, text, field, ref slot, context);
        var trimmed = Utf8Text.Trim(text);
        if (TextValues.IsBlank(trimmed))
            return true;
        return encoding is { IsXml: true }
            ? XmlBinder.Read(Encoding.UTF8.GetString(trimmed), field, ref slot, context)
            : JsonText.Read(trimmed, field, ref slot, context);
    }

    bool BindFile(FileCodec codec, Field field, int index, ref Slot slot)
    {
        ref var entry = ref entries[index];
        var file = entry.File;
        if (file is null)
        {
            var content = entries.Unescape(entry.Value, entry.Traits).Span;
            if (content.IsEmpty || ScriptWords.IsNothing(content))
                return true;
            if (ScriptWords.IsObject(content))
                return context.Fail(ScriptWords.NoFile(content));
            file = FilePart.FromBytes(content.ToArray(), null).WithName(Encoding.UTF8.GetString(entry.Name.Span));
        }

        var fits =
            field.Limits is not { } limits
            || !context.Mode.Strict
            || file.Length is not { } length
            || limits.CheckLength(length, "bytes", context);
        return fits && codec.Adopt(file, ref slot, context);
    }

    /// <summary>With no schema to say otherwise, text is a string, and names nest as they are written.</summary>
    bool BindAny(Field field, Span<FormRef> refs, PartEncoding? encoding, ref Slot slot)
    {
        Slot plain = default;
        Field shape;
        if (refs is [var only] && IsWhole(only))
        {
            if (IsJson(only.Entry, encoding) || ((field.Rule is not null || field.Codec != AnyCodec.Instance) && IsDocument(field, only.Entry)))
                return BindEntry(field, only.Entry, encoding, ref slot);
            shape = Untyped.Text;
        }
        else
        {
            var cursor = refs[0].Cursor;
            shape = FormNames.Index(NameOf(refs[0]), ref cursor) == FormNames.NoIndex ? Untyped.Map : Untyped.List;
        }

        if (!Bind(shape, refs, null, ref plain))
            return false;
        if (!plain.HasValue)
            return true;
        using var json = new ByteBuffer();
        JsonText.Write(json, shape.Codec, plain, context);
        return JsonText.Read(json.Span, field, ref slot, context);
    }

    /// <summary>Whether the entry, read as JSON, satisfies the field.</summary>
    bool IsDocument(Field field, int entry)
    {
        Slot unused = default;
        context.Probing++;
        var valid = BindEntry(field, entry, null, ref unused);
        context.Probing--;
        return valid && unused.HasValue;
    }

    static class Untyped
    {
        public static readonly Field Text = new(StringCodec.Instance);
        public static readonly Field Map = new(MapCodec.Untyped);
        public static readonly Field List = new(new ListCodec<JsonElement, PlainAccess<JsonElement>>(new(AnyCodec.Instance)));
    }
}
