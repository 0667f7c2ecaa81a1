namespace MultipartGen.Forms;

/// <summary>Finds from its name alone, before its content is read, whether a part is a file, text or unwanted.</summary>
static class FormRoutes
{
    // Bounds the walk through unions that contain themselves.
    const int MostSteps = 512;

    public static Route Find(FormSchema form, ReadOnlySpan<byte> name, bool hasFileName)
    {
        var steps = 0;
        return form.Value.Codec is PartsCodec
            ? new(PartAction.File)
            : Walk(form.Value, form.Encoding, name, 0, hasFileName, isRoot: true, ref steps);
    }

    static Route Walk(
        Field field,
        PartEncoding? encoding,
        ReadOnlySpan<byte> name,
        int cursor,
        bool hasFileName,
        bool isRoot,
        ref int steps
    )
    {
        if (++steps > MostSteps)
            return new(hasFileName ? PartAction.File : PartAction.Text);
        if (field.Scalar is { } scalar)
            return new(scalar.IsFile ? PartAction.File : PartAction.Text, field, encoding);
        switch (field.Codec)
        {
            case ObjectCodec model when isRoot || cursor < name.Length:
                var index = FormNames.Member(model.Schema.Fields, encoding, name, ref cursor);
                if (index >= 0)
                {
                    var member = model.Schema.Fields.All[index];
                    return Walk(member, PartEncoding.Of(member, encoding), name, cursor, hasFileName, isRoot: false, ref steps) with
                    {
                        Member = index,
                    };
                }

                if (model.Schema.Additional is not MapCodec { Values: var values })
                    return new(model.Schema.Closed ? PartAction.Refuse : PartAction.Skip);
                // Untyped members are JSON, which has no place for a file.
                if (hasFileName && values.Codec == AnyCodec.Instance)
                    return new(PartAction.Skip);
                FormNames.Key(values.Codec, name, ref cursor);
                return Walk(values, values.Spelling, name, cursor, hasFileName, isRoot: false, ref steps) with { Member = -1 };
            case ListCodec list when FormNames.Index(name, ref cursor) != FormNames.NoIndex:
                return Walk(list.Items, encoding?.Items ?? encoding, name, cursor, hasFileName, isRoot: false, ref steps) with
                {
                    Member = -1,
                };
            case ListCodec:
                return new(PartAction.Refuse);
            case UnionCodec union:
                var best = new Route(PartAction.Skip);
                foreach (var variant in union.Variants)
                    if (Walk(variant, encoding, name, cursor, hasFileName, isRoot, ref steps) is var route && route.Action > best.Action)
                        best = route;
                if (
                    best.Action < PartAction.Text
                    && union.Schema.Discriminator is { } tag
                    && name[cursor..].IndexOf(Encoding.UTF8.GetBytes(tag)) >= 0
                )
                    return new(PartAction.Text);
                // The encoding is the form's, so it holds for every variant. The leaf is not known yet.
                return new(best.Action, Encoding: best.Action == PartAction.File ? best.Encoding : null);
            default:
                return new(PartAction.Text, field, encoding);
        }
    }
}
