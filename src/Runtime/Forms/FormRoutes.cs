namespace MultipartGen.Forms;

/// <summary>Finds from its name alone, before its content is read, whether a part is a file, text or unwanted.</summary>
ref struct FormRoutes
{
    // Bounds the walk through unions that contain themselves.
    const int MostSteps = 512;

    ReadOnlySpan<byte> name;
    bool hasFileName,
        ignoresCase;
    int steps;

    /// <param name="form">The form.</param>
    /// <param name="name">The part's name.</param>
    /// <param name="hasFileName">Whether the part has a file name.</param>
    /// <param name="ignoresCase">Whether the name may spell one of the form's own fields in another case.</param>
    /// <param name="cursor">How much of the name led to the form, where that is a part of another.</param>
    public static Route Find(FormSchema form, ReadOnlySpan<byte> name, bool hasFileName, bool ignoresCase = true, int cursor = 0)
    {
        if (form.Value.Codec is PartsCodec)
            return new(PartAction.File);
        // The commonest name is that of one of the form's own scalars or files.
        var fields = cursor == 0 ? (form.Value.Codec as ObjectCodec)?.Schema.Fields : null;
        if (fields?.IndexOf(name) is >= 0 and int index && fields.All[index] is { Scalar: { } scalar } member)
        {
            var action = scalar.IsFile ? PartAction.File : PartAction.Text;
            return new(action, member, PartEncoding.Of(member, form.Encoding), index) { Known = 1 };
        }

        var routes = new FormRoutes { name = name, hasFileName = hasFileName, ignoresCase = ignoresCase };
        return routes.Walk(form.Value, form.Encoding, cursor, isRoot: true);
    }

    Route Walk(Field field, PartEncoding? encoding, int cursor, bool isRoot = false)
    {
        if (++steps > MostSteps)
            return new(hasFileName ? PartAction.File : PartAction.Text);
        if (field.Scalar is { } scalar)
            return new(scalar.IsFile ? PartAction.File : PartAction.Text, field, encoding);
        return field.Codec switch
        {
            ObjectCodec model when isRoot || cursor < name.Length => WalkObject(model.Schema, encoding, cursor, isRoot),
            ListCodec list => WalkList(list, encoding, cursor),
            UnionCodec union => WalkUnion(union, encoding, cursor, isRoot),
            _ => new(PartAction.Text, field, encoding),
        };
    }

    Route WalkObject(ObjectSchema schema, PartEncoding? encoding, int cursor, bool isRoot)
    {
        var start = cursor;
        var index = FormNames.Member(schema.Fields, encoding, name, ref cursor, ignoresCase || !isRoot);
        if (index >= 0)
        {
            var member = schema.Fields.All[index];
            var inner = Walk(member, PartEncoding.Of(member, encoding), cursor);
            return inner with
            {
                Member = index,
                Known = (short)(inner.Known + (cursor > start ? 1 : 0)),
                IsOtherCase = cursor > start && FormNames.IsOtherCase(member, name, start),
            };
        }

        if (schema.Additional is not MapCodec { Values: var values })
            return new(schema.Closed ? PartAction.Refuse : PartAction.Skip);
        // Untyped members are JSON, which has no place for a file.
        if (hasFileName && values.Codec == AnyCodec.Instance)
            return new(PartAction.Skip);
        FormNames.Key(values.Codec, name, ref cursor);
        return Walk(values, values.Spelling, cursor) with { Member = -1 };
    }

    Route WalkList(ListCodec list, PartEncoding? encoding, int cursor) =>
        FormNames.Index(name, ref cursor) == FormNames.NoIndex
            ? new(PartAction.Refuse)
            : Walk(list.Items, encoding?.Items ?? encoding, cursor) with { Member = -1 };

    Route WalkUnion(UnionCodec union, PartEncoding? encoding, int cursor, bool isRoot)
    {
        var best = new Route(PartAction.Skip);
        short known = 0;
        foreach (var variant in union.Variants)
        {
            var route = Walk(variant, encoding, cursor, isRoot);
            known = Math.Max(known, route.Known);
            if (route.Action > best.Action)
                best = route;
        }

        var tag = best.Action < PartAction.Text ? union.Schema.Discriminator : null;
        if (tag is not null && name[cursor..].IndexOf(Encoding.UTF8.GetBytes(tag)) >= 0)
            return new(PartAction.Text) { Known = known };
        // The encoding is the form's, so it holds for every variant. The leaf is not known yet.
        return new(best.Action, Encoding: best.Action == PartAction.File ? best.Encoding : null) { Known = known };
    }
}
