namespace MultipartGen.Forms;

// A form that is bound at a live file: a union around that file must be one that later parts cannot change.
readonly partial struct FormBinder
{
    FormRef? LiveFileIn(FormRef[] refs)
    {
        if (!context.AwaitsMore)
            return null;
        foreach (var item in refs)
            if (entries[item.Entry].File is { Length: null })
                return item;
        return null;
    }

    /// <summary>Whether at most one variant takes the file and has no field against it so far.</summary>
    bool HasOneTaker(UnionCodec union, FormRef[] refs, FormRef file, PartEncoding? encoding)
    {
        var hasFileName = entries[file.Entry].File!.RawFileName is not null;
        var takers = 0;
        foreach (var variant in union.Variants)
        {
            var route = FormRoutes.Find(new(variant, encoding), NameOf(file), hasFileName, cursor: file.Cursor);
            if (route.Action >= PartAction.Text && !IsRuledOut(variant, refs, encoding))
                takers++;
        }

        return takers <= 1;
    }

    /// <summary>Whether a scalar that has come, such as a constant that tells the variants apart, does not fit.</summary>
    bool IsRuledOut(Field variant, FormRef[] refs, PartEncoding? encoding)
    {
        if (variant.Codec is not ObjectCodec { Schema: var schema } || !context.Mode.Strict)
            return false;
        context.Spend(refs.Length);
        var fits = true;
        context.Probing++;
        for (var at = 0; at < refs.Length && fits; at++)
        {
            Slot unused = default;
            var cursor = refs[at].Cursor;
            var index = FormNames.Member(schema.Fields, encoding, NameOf(refs[at]), ref cursor, ignoresCase: false);
            if (index >= 0 && schema.Fields.All[index] is { Scalar.IsFile: false } member && entries[refs[at].Entry].File is null)
                fits = Bind(member, [refs[at] with { Cursor = cursor }], PartEncoding.Of(member, encoding), ref unused);
        }

        context.Probing--;
        return !fits;
    }
}
