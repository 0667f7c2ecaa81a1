namespace MultipartGen.Forms;

// Objects: one document, joined pairs, or an entry for each member.
readonly partial struct FormBinder
{
    bool BindObject(ObjectCodec model, Field field, Span<FormRef> refs, PartEncoding? encoding, ref Slot slot)
    {
        var whole = CountWhole(refs);
        if (whole == 0)
            return BindMembers(model, field, refs, encoding, ref slot);
        if (whole < refs.Length)
            return context.Fail("Expected an object as one part or as a part for each member, but got both.");
        if (encoding is not { Delimiter: not '\0' } || refs.Length > 1 || Opening(refs[0].Entry) == '{')
            return BindSingle(field, refs, encoding, ref slot);

        var pieces = new List<FormEntry>();
        if (!entries.Split(refs[0].Entry, encoding.Delimiter, escapedIsData: encoding.Delimiter is ',' or '.', pieces, context))
            return false;
        if (pieces.Count == 0)
            return true;
        var members = new List<FormRef>();
        for (var at = 0; at < pieces.Count; at++)
        {
            var piece = pieces[at];
            var equals = piece.Value.Span.IndexOf((byte)'=');
            if (encoding.Explode ? equals < 0 : at + 1 == pieces.Count)
                return context.Fail($"Expected names and values in pairs, but '{Utf8Text.Excerpt(piece.Value.Span)}' has no value.");
            var name = encoding.Explode ? piece.Value[..equals] : piece.Value;
            var value = encoding.Explode ? piece.Value[(equals + 1)..] : pieces[++at].Value;
            members.Add(new(entries.Add(piece with { Name = entries.Unescape(name, piece.Traits), Value = value }), 0));
        }

        return BindMembers(model, field, members.ToArray(), null, ref slot);
    }

    bool BindMembers(
        ObjectCodec model,
        Field field,
        Span<FormRef> refs,
        PartEncoding? encoding,
        ref Slot slot,
        IAsyncEnumerable<FilePart>? files = null
    )
    {
        var row = context.Push(model.SlotCount);
        if (files is not null)
            ObjectCodec.FilesIn(row).Set(files);
        var valid = model.Finish(row, BindFields(model.Schema.Fields, model, refs, encoding, row), field, ref slot, context);
        context.Pop(row);
        return valid;
    }

    bool BindFields(FieldSet fields, ObjectCodec? model, Span<FormRef> given, PartEncoding? encoding, Span<Slot> row)
    {
        context.Spend(given.Length);
        var refs = given.Length <= StackRefs ? stackalloc FormRef[given.Length] : new FormRef[given.Length];
        var takesOthers = model?.Schema is { Additional: not null } || (model?.Schema is { Closed: true } && context.Mode.Strict);
        OtherKeys? others = null;
        var count = 0;
        foreach (var item in given)
        {
            ref var known = ref entries[item.Entry];
            if (known.Member > 0 && fields == entries.Fields)
            {
                refs[count++] = new(item.Entry, known.Name.Length, known.Member - 1);
                continue;
            }

            var name = NameOf(item);
            var cursor = item.Cursor;
            var key = FormNames.Member(fields, encoding, name, ref cursor);
            if (key < 0 && takesOthers)
                key =
                    fields.All.Length
                    + (others ??= new(given.Length)).Number(Utf8Text.DecodeLoosely(FormNames.Key(model!.Others.Values.Codec, name, ref cursor)));
            if (key >= 0)
                refs[count++] = new(item.Entry, cursor, key);
        }

        refs = refs[..count];
        Group(refs);
        var valid = true;
        while (!refs.IsEmpty && (valid || !context.GivesUp))
        {
            var group = TakeGroup(ref refs);
            var key = group[0].Key;
            var mark = context.Mark;
            if (key >= fields.All.Length)
            {
                valid &= BindOther(model!, others!.Names[key - fields.All.Length], group, row);
                continue;
            }

            var member = fields.All[key];
            if (Bind(member, group, PartEncoding.Of(member, encoding), ref row[key]))
                continue;
            // It is wrong, which is not the same as missing.
            row[key] = Slot.Null;
            valid = context.Under(mark, member.Name);
        }

        return valid;
    }

    bool BindOther(ObjectCodec model, string name, Span<FormRef> refs, Span<Slot> row)
    {
        if (model.Schema.Additional is null)
            return context.FailAt(name, ObjectCodec.NotAllowed);
        Slot value = default;
        var mark = context.Mark;
        if (!Bind(model.Others.Values, refs, model.Others.Values.Spelling, ref value))
            return context.Under(mark, name);
        return value.State == SlotState.Absent || model.AddOther(row, name, value, context);
    }

    /// <summary>Numbers the names that the schema lacks, in order of arrival.</summary>
    sealed class OtherKeys(int most)
    {
        readonly Dictionary<string, int> numbers = new(most);

        public List<string> Names { get; } = new(most);

        public int Number(string name)
        {
            if (numbers.TryAdd(name, Names.Count))
                Names.Add(name);
            return numbers[name];
        }
    }
}
