namespace MultipartGen.Forms;

// The commonest form: each part is a scalar or a file, sent once under its very name. It needs no names parsed and nothing grouped.
readonly partial struct FormBinder
{
    /// <summary>False, with the row as it was, for any other form and for any fault. The general steps then say what is wrong.</summary>
    bool TryBindBare(FieldSet fields, Span<FormRef> given, PartEncoding? encoding, Span<Slot> row)
    {
        if (fields != entries.Fields || !context.Mode.Strict || !AreBare(fields, given))
            return false;
        var mark = context.Mark;
        foreach (var item in given)
        {
            var index = entries[item.Entry].Member - 1;
            var member = fields.All[index];
            var isBound = BindBare(member, item.Entry, PartEncoding.Of(member, encoding), ref row[index]);
            if (isBound && (row[index].HasValue || !member.Required))
                continue;
            context.TakeFaults(mark);
            row[..fields.All.Length].Clear();
            return false;
        }

        return true;
    }

    bool AreBare(FieldSet fields, Span<FormRef> given)
    {
        MemberSet seen = default;
        foreach (var item in given)
        {
            ref var entry = ref entries[item.Entry];
            if (item.Cursor > 0)
                return false;
            if (entry.Member == 0 && fields.IndexOf(entry.Name.Span) is >= 0 and var index && fields.All[index].Scalar is not null)
                entry.Member = index + 1;
            if (entry.Member == 0 || seen.Contains(entry.Member - 1))
                return false;
            seen.Add(entry.Member - 1);
        }

        return true;
    }

    bool BindBare(Field member, int index, PartEncoding? encoding, ref Slot slot)
    {
        if (encoding is null && member is { Nullable: false, Rule: null, Scalar.IsFile: false } && entries.IsPlain(index, out var text))
            return TextValues.Read(member.Scalar, text, member, ref slot, context);
        return Bind(member, [new(index, entries[index].Name.Length)], encoding, ref slot);
    }
}
