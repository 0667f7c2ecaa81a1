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
        if (encoding is not { Delimiter: not '\0' } || refs.Length > 1 || Opening(refs[0].Entry) == '{' || IsBlank(refs[0].Entry))
            return BindSingle(field, refs, encoding, ref slot);

        var pieces = new List<FormEntry>();
        var allEscaped = !entries[refs[0].Entry].Value.Span.Contains((byte)',') && !Commas.FitInMembersOf(model);
        var escapedIsData = encoding.Delimiter == '.' || (encoding.Delimiter == ',' && !allEscaped);
        if (!entries.Split(refs[0].Entry, encoding.Delimiter, escapedIsData, pieces, context))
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
        var valid = TryBindBare(fields, given, encoding, row) || BindGroups(fields, model, given, encoding, row);
        if (valid && !context.AwaitsMore && (model is null || encoding is not null))
            BindEmptyObjects(fields, encoding, row);
        return valid;
    }

    bool BindGroups(FieldSet fields, ObjectCodec? model, Span<FormRef> given, PartEncoding? encoding, Span<Slot> row)
    {
        var refs = given.Length <= StackRefs ? stackalloc FormRef[given.Length] : new FormRef[given.Length];
        OtherKeys? others = null;
        refs = refs[..FindMembers(fields, model, given, encoding, refs, ref others)];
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
            var isBound = Bind(member, group, PartEncoding.Of(member, encoding), ref row[key]);
            // Streamed files may be still to come, and are counted elsewhere.
            if (isBound && row[key].State == SlotState.Absent && !(member.IsFiles && model?.Schema.StreamsFiles == true))
                isBound = MayBeBlank(member, group[0]);
            if (isBound)
                continue;
            Tolerance.MendMember(member, ref row[key], context);
            valid = context.Under(mark, member.Name);
        }

        return valid;
    }

    /// <summary>Gives each ref its field's index as its key, and other members the keys past those. Gives how many refs are wanted.</summary>
    int FindMembers(
        FieldSet fields,
        ObjectCodec? model,
        Span<FormRef> given,
        PartEncoding? encoding,
        Span<FormRef> refs,
        ref OtherKeys? others
    )
    {
        MemberSet exact = default;
        List<(FormRef Given, FormRef Found)>? inOtherCase = null;
        var count = 0;
        foreach (var item in given)
        {
            ref var known = ref entries[item.Entry];
            if (known.Member > 0 && fields == entries.Fields)
            {
                exact.Add(known.Member - 1);
                refs[count++] = new(item.Entry, known.Name.Length, known.Member - 1);
                continue;
            }

            var found = FindMember(fields, model, item, encoding, ignoresCase: true, ref others);
            var namesField = found.Key >= 0 && found.Key < fields.All.Length && found.Cursor > item.Cursor;
            if (namesField && FormNames.IsOtherCase(fields.All[found.Key], NameOf(item), item.Cursor))
            {
                (inOtherCase ??= []).Add((item, found));
                continue;
            }

            if (namesField)
                exact.Add(found.Key);
            if (found.Key >= 0)
                refs[count++] = found;
        }

        if (inOtherCase is null)
            return count;
        // Where the exact name is sent too, one that differs in case is a name that the schema lacks.
        foreach (var (item, loose) in inOtherCase)
        {
            var found = exact.Contains(loose.Key) ? FindMember(fields, model, item, encoding, ignoresCase: false, ref others) : loose;
            if (found.Key >= 0)
                refs[count++] = found;
        }

        return count;
    }

    /// <summary>The key is -1 for an entry that is skipped.</summary>
    FormRef FindMember(FieldSet fields, ObjectCodec? model, FormRef item, PartEncoding? encoding, bool ignoresCase, ref OtherKeys? others)
    {
        var name = NameOf(item);
        var cursor = item.Cursor;
        var key = FormNames.Member(fields, encoding, name, ref cursor, ignoresCase);
        if (key >= 0 || model is null)
            return new(item.Entry, cursor, key);
        if (model.Schema.Additional is null && !(model.Schema.Closed && context.Mode.Strict))
            return item with { Key = -1 };
        // Untyped members are JSON, which has no place for a file.
        var isFile = entries[item.Entry].File is { RawFileName: not null };
        if (!ignoresCase && isFile && model.Schema.Additional is MapCodec { Values.Codec: AnyCodec })
            return item with { Key = -1 };
        var other = Utf8Text.DecodeLoosely(FormNames.Key(model.Others.Values.Codec, name, ref cursor));
        return new(item.Entry, cursor, fields.All.Length + (others ??= new()).Number(other));
    }

    /// <summary>An exploded object with no members is sent as nothing, so nothing is a required one that may be empty.</summary>
    void BindEmptyObjects(FieldSet fields, PartEncoding? encoding, Span<Slot> row)
    {
        for (var index = 0; index < fields.All.Length; index++)
        {
            var member = fields.All[index];
            if (row[index].State != SlotState.Absent || !member.IsRequired(context.Mode.Direction) || member.Codec is not ObjectCodec model)
                continue;
            if (PartEncoding.Of(member, encoding) is not ({ Spreads: true } or { Style: Style.DeepObject }))
                continue;
            Slot empty = default;
            context.Probing++;
            if (BindMembers(model, member, [], null, ref empty) && member.CheckRule(empty, context))
                row[index] = empty;
            context.Probing--;
        }
    }

    bool BindOther(ObjectCodec model, string name, Span<FormRef> refs, Span<Slot> row)
    {
        if (model.Schema.Additional is null)
            return context.FailAt(name, ObjectCodec.NotAllowed);
        Slot value = default;
        var mark = context.Mark;
        if (!Bind(model.Others.Values, refs, model.Others.Values.Spelling, ref value))
            return model.FailOther(row, name, value, mark, context);
        return value.State == SlotState.Absent || model.AddOther(row, name, value, context);
    }

    /// <summary>Numbers the names that the schema lacks, in order of arrival.</summary>
    sealed class OtherKeys
    {
        readonly Dictionary<string, int> numbers = [];

        public List<string> Names { get; } = [];

        public int Number(string name)
        {
            if (numbers.TryAdd(name, Names.Count))
                Names.Add(name);
            return numbers[name];
        }
    }
}
