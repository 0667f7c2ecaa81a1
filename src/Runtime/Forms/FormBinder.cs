namespace MultipartGen.Forms;

/// <summary>Gives entries their types, from the top of the schema down. It changes no entry, so a union can try each variant.</summary>
readonly partial struct FormBinder(FormEntries entries, CodecContext context)
{
    const int StackRefs = 32;

    /// <summary>Binds every entry to a body's object, union or list.</summary>
    public bool BindBody(Field field, PartEncoding? encoding, ref Slot slot, IAsyncEnumerable<FilePart>? files = null)
    {
        var refs = entries.Count <= StackRefs ? stackalloc FormRef[entries.Count] : new FormRef[entries.Count];
        SelectAll(refs);
        return field.Codec switch
        {
            ObjectCodec model => BindMembers(model, field, refs, encoding, ref slot, files),
            UnionCodec union => BindNamedVariant(union, refs.ToArray(), encoding, ref slot),
            ListCodec list when refs.IsEmpty => BindItems(list, field, refs, null, keepsEmpty: true, ref slot),
            _ => BindList((ListCodec)field.Codec, field, refs, encoding, ref slot),
        } && field.CheckRule(slot, context);
    }

    /// <summary>Binds every entry to the parameters of a query. Those that no entry names stay absent.</summary>
    public bool BindParameters(FieldSet fields, Span<Slot> row)
    {
        var refs = entries.Count <= StackRefs ? stackalloc FormRef[entries.Count] : new FormRef[entries.Count];
        SelectAll(refs);
        return BindFields(fields, null, refs, null, row);
    }

    /// <summary>Binds the one value of a header or a path parameter, if there is one.</summary>
    public bool BindText(Field field, string? text, EntryTraits traits, ref Slot slot)
    {
        if (text is null)
            return true;
        var mark = context.Mark;
        var entry = entries.Add(new() { Value = entries.Arena.Keep(text), Traits = traits });
        var isBound = Bind(field, [new(entry, 0)], field.Spelling, ref slot);
        return (isBound && (slot.State != SlotState.Absent || MayBeBlank(field, new(entry, 0)))) || context.Under(mark, field.Name);
    }

    /// <summary>Binds the entries that fall under one field. Blank text leaves the slot absent.</summary>
    public bool Bind(Field field, Span<FormRef> refs, PartEncoding? encoding, ref Slot slot)
    {
        if (field.ReadsNull && refs is [var only] && IsWhole(only) && IsNull(field, only.Entry, encoding))
        {
            slot = Slot.Null;
            return true;
        }

        return field.Codec switch
        {
            _ when field.Scalar is not null && refs is [var one] && IsWhole(one) => BindEntry(field, one.Entry, encoding, ref slot),
            _ when field.Scalar is not null => BindSingle(field, refs, encoding, ref slot),
            ListCodec list => BindList(list, field, refs, encoding, ref slot),
            ObjectCodec model => BindObject(model, field, refs, encoding, ref slot),
            UnionCodec union => BindUnion(union, field, refs, encoding, ref slot),
            _ => BindAny(field, refs, encoding, ref slot),
        } && field.CheckRule(slot, context);
    }

    void SelectAll(Span<FormRef> refs)
    {
        context.Allow(entries.Size * JsonText.StepsPerByte);
        for (var index = 0; index < refs.Length; index++)
            refs[index] = new(index, 0, index);
    }

    ReadOnlySpan<byte> NameOf(FormRef item) => entries[item.Entry].Name.Span;

    bool IsWhole(FormRef item) => item.Cursor == entries[item.Entry].Name.Length;

    int CountWhole(Span<FormRef> refs)
    {
        var count = 0;
        foreach (var item in refs)
            count += IsWhole(item) ? 1 : 0;
        return count;
    }

    bool IsJson(int entry, PartEncoding? encoding) => encoding is { IsJson: true } || (entries[entry].Traits & EntryTraits.Json) != 0;

    bool IsNull(Field field, int entry, PartEncoding? encoding) =>
        Utf8Text
            .Trim(entries[entry].File is { RawFileName: null, Length: 4 } unnamed ? unnamed.ReadAllBytes() : entries[entry].Value.Span)
            .SequenceEqual("null"u8)
        && (field.Codec is not ScalarCodec scalar || !(scalar.IsFreeText || scalar.Lists("null"u8)) || IsJson(entry, encoding));

    bool IsBlank(int entry) => entries[entry].File is null && TextValues.IsBlank(entries[entry].Value.Span);

    /// <summary>A required value that was sent as a word for nothing is missing, and its sender needs to hear that word.</summary>
    bool MayBeBlank(Field field, FormRef item) =>
        !field.IsRequired(context.Mode.Direction)
        || !entries.IsNothing(item.Entry)
        || context.Fail(ScriptWords.Missing(field, entries[item.Entry].Value.Span), isMissing: true);

    /// <summary>The first byte of an entry that is not white space, or zero.</summary>
    byte Opening(int entry)
    {
        context.Probing++;
        var readable =
            entries[entry].File is null or { DeclaredType: MediaTypes.Json } && entries.TryGetText(entry, context, out var text)
                ? Utf8Text.Trim(text)
                : default;
        context.Probing--;
        return readable is [var first, ..] ? first : default;
    }

    /// <summary>Orders refs by key, and by arrival within a key.</summary>
    static void Group(Span<FormRef> refs)
    {
        for (var index = 1; index < refs.Length; index++)
        {
            if (refs[index - 1].Key <= refs[index].Key)
                continue;
            refs.Sort();
            return;
        }
    }

    static Span<FormRef> TakeGroup(scoped ref Span<FormRef> refs)
    {
        var count = 1;
        while (count < refs.Length && refs[count].Key == refs[0].Key)
            count++;
        var group = refs[..count];
        refs = refs[count..];
        return group;
    }
}
