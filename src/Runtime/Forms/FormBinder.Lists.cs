namespace MultipartGen.Forms;

// Arrays: repeated, indexed, joined, or one JSON array.
readonly partial struct FormBinder
{
    bool BindList(ListCodec list, Field field, Span<FormRef> given, PartEncoding? encoding, ref Slot slot)
    {
        context.Spend(given.Length);
        var refs = given.Length <= StackRefs ? stackalloc FormRef[given.Length] : new FormRef[given.Length];
        if (!TryNumber(given, refs, out var areAppended))
            return false;
        var itemEncoding = encoding?.Items ?? (encoding is { Style: Style.None } ? encoding : null);
        if (!areAppended)
            return BindItems(list, field, refs, itemEncoding, keepsEmpty: false, ref slot);
        if (refs.Length == 1 && IsWholeArray(list, refs[0].Entry, encoding))
            return BindEntry(field, refs[0].Entry, encoding, ref slot);
        if (TakesOnlyDocuments(list.Items) && SplitObjects(refs) is { } objects)
            return BindItems(list, field, objects, itemEncoding, keepsEmpty: false, ref slot);

        var delimiter = encoding?.Delimiter ?? '\0';
        var holdsCommas = Commas.FitIn(list.Items);
        if (list.Items.Codec is FileCodec or ObjectCodec || (delimiter == '\0' && (holdsCommas || !AnyComma(refs))))
            return BindItems(list, field, refs, itemEncoding, keepsEmpty: false, ref slot);

        var pieces = new List<FormEntry>();
        foreach (var item in refs)
            if (
                !entries.Split(
                    item.Entry,
                    delimiter == '\0' ? ',' : delimiter,
                    escapedIsData: delimiter == '.' || (delimiter == ',' && holdsCommas),
                    pieces,
                    context
                )
            )
                return false;
        var items = new FormRef[pieces.Count];
        for (var at = 0; at < items.Length; at++)
            items[at] = new(entries.Add(pieces[at]), 0, at);
        return BindItems(list, field, items, encoding?.Items, keepsEmpty: false, ref slot);
    }

    /// <summary>Gives each ref the index of its item as its key.</summary>
    bool TryNumber(Span<FormRef> given, Span<FormRef> refs, out bool areAppended)
    {
        areAppended = false;
        UnnumberedItems? objects = null;
        var appended = 0;
        var unnumbered = 0;
        for (var at = 0; at < given.Length; at++)
        {
            var name = NameOf(given[at]);
            var cursor = given[at].Cursor;
            var index = FormNames.Index(name, ref cursor);
            if (index == FormNames.NoIndex)
                return context.Fail($"Expected an index, as in [0], in the name '{Utf8Text.Excerpt(name)}'.");
            if (index > context.Mode.Settings.MaxParts)
                return context.Fail(
                    FormattableString.Invariant(
                        $"Expected an index of at most {context.Mode.Settings.MaxParts} (MaxParts) in '{Utf8Text.Excerpt(name)}'."
                    )
                );
            if (index == FormNames.Appended)
            {
                index = appended++;
            }
            else if (index == FormNames.Unnumbered)
            {
                index = (objects ??= new()).IndexOf(name[cursor..]);
                unnumbered++;
            }

            refs[at] = new(given[at].Entry, cursor, index);
        }

        areAppended = appended > 0;
        if (appended > 0 && unnumbered > 0)
            return context.Fail("Expected each item as one part or as a part for each member, but got both.");
        var withoutIndex = appended + unnumbered;
        if (withoutIndex > 0 && withoutIndex < given.Length)
            return context.Fail("Expected all items with an index or all without, but got both.");
        return true;
    }

    /// <summary>Whether text that begins with a brace can only be an object.</summary>
    static bool TakesOnlyDocuments(Field item) =>
        item.Codec is ObjectCodec
        || (item.Codec is UnionCodec union && union.Accepts(JsonTokenType.StartObject) && !TextValues.Keeps(union, "{"u8));

    /// <summary>A ref for each object, if any entry holds several. Else null.</summary>
    FormRef[]? SplitObjects(Span<FormRef> refs)
    {
        List<FormRef>? items = null;
        for (var at = 0; at < refs.Length; at++)
        {
            var count = entries.SplitObjects(refs[at].Entry, context);
            if (count == 0)
            {
                items?.Add(refs[at] with { Key = items.Count });
                continue;
            }

            items ??= [.. refs[..at]];
            for (var entry = entries.Count - count; entry < entries.Count; entry++)
                items.Add(new(entry, 0, items.Count));
            if (items.Count > context.Mode.Settings.MaxParts)
                throw FormEntries.TooMany(context.Mode.Settings);
        }

        return items?.ToArray();
    }

    /// <summary>Binds refs whose keys are their indexes. Gaps and blank items close up.</summary>
    bool BindItems(ListCodec list, Field field, Span<FormRef> refs, PartEncoding? encoding, bool keepsEmpty, ref Slot slot)
    {
        Group(refs);
        var row = context.Push(0);
        PooledList<Slot> items = default;
        try
        {
            var valid = true;
            var count = 0;
            while (!refs.IsEmpty && (valid || !context.GivesUp))
            {
                var group = TakeGroup(ref refs);
                Slot item = default;
                var index = group[0].Key;
                var mark = context.Mark;
                if (!Bind(list.Items, group, encoding, ref item))
                {
                    valid = context.Under(mark, index);
                    Tolerance.Mend(list.Items, ref item, context);
                }
                else if (item.State == SlotState.Absent)
                {
                    continue;
                }

                items.Add(item);
                count++;
            }

            context.Pop(row);
            if (count == 0 && !keepsEmpty)
                return true;
            if (valid || context.Repairs)
                slot = list.Create(items.Span);
            return ListCodec.CheckCount(field, count, context) && valid;
        }
        finally
        {
            items.Release();
        }
    }

    bool IsWholeArray(ListCodec list, int entry, PartEncoding? encoding)
    {
        if (list.Items.Codec is FileCodec || Opening(entry) != '[')
            return false;
        if (list.Items.Codec is ScalarCodec { IsFreeText: true } || list.Items.Codec == AnyCodec.Instance)
            return IsJson(entry, encoding);
        // In an array of arrays, [1,2] is one item and [[1,2]] is all of them.
        return list.Items.Codec is not ListCodec || IsDocument(new(list), entry);
    }

    bool AnyComma(Span<FormRef> refs)
    {
        foreach (var item in refs)
            if (entries[item.Entry].Value.Span.ContainsAny((byte)',', (byte)'%'))
                return true;
        return false;
    }
}
