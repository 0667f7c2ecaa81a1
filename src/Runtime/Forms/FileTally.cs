namespace MultipartGen.Forms;

/// <summary>Counts the files of a <c>Files</c> sequence against their fields.</summary>
sealed class FileTally(ObjectCodec model, bool strict, DeviationLog? deviations = null)
{
    readonly Field[] fields = model.Schema.Fields.All;
    readonly int[] counts = new int[model.Schema.Fields.All.Length];

    public FilePart Admit(FilePart file, int member)
    {
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Neither) with { Strict = strict, Deviations = deviations });
        var admitted = Admit(file, member, context);
        context.ThrowIfFaulted();
        return admitted;
    }

    public FilePart Admit(FilePart file, int member, CodecContext context)
    {
        if (member < 0)
            return file;
        var field = fields[member];
        var mark = context.Mark;
        Slot slot = default;
        var most = field.Codec is ListCodec ? field.Limits?.MaxCount ?? long.MaxValue : 1;
        if (++counts[member] - 1 == most && strict)
            context.Fail(
                field.Codec is ListCodec
                    ? FormattableString.Invariant($"Expected at most {most} items, but got more.")
                    : ObjectCodec.SentTwice
            );
        else
            ((FileCodec)((field.Codec as ListCodec)?.Items ?? field).Codec).Adopt(
                file.Name == field.Name ? file : file.WithName(field.Name),
                ref slot,
                context
            );
        context.Under(mark, field.Name);
        return slot.Get<FilePart>();
    }

    public void Finish(FormEntries entries)
    {
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Neither) with { Strict = strict, Deviations = deviations });
        Finish(entries, context);
        context.ThrowIfFaulted();
    }

    public void Finish(FormEntries entries, CodecContext context)
    {
        for (var index = 0; index < fields.Length; index++)
        {
            var mark = context.Mark;
            if (!fields[index].IsFiles)
                continue;
            if (counts[index] == 0)
                SettleAbsent(index, entries, context);
            else if (
                fields[index].Codec is ListCodec
                && counts[index] < fields[index].Limits?.MinCount
                && !ListCodec.CheckCount(fields[index], counts[index], context)
            )
                context.Under(mark, fields[index].Name);
        }
    }

    void SettleAbsent(int member, FormEntries entries, CodecContext context)
    {
        var field = fields[member];
        if (!field.IsRequired(context.Mode.Direction))
            return;
        for (var index = 0; index < entries.Count; index++)
        {
            var cursor = 0;
            if (!entries.IsNothing(index) || FormNames.Member(model.Schema.Fields, null, entries[index].Name.Span, ref cursor) != member)
                continue;
            context.FailAt(field.Name, ScriptWords.Missing(field, entries[index].Value.Span), isMissing: true);
            return;
        }

        Slot unused = default;
        field.Settle(ref unused, context);
    }
}
