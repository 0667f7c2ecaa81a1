namespace MultipartGen;

/// <summary>Hands out a form's files as they arrive, and checks on the way what could not be checked before the handler began.</summary>
/// <param name="body">The message.</param>
/// <param name="reader">Its reader.</param>
/// <param name="model">The form's model, unless its parts are untyped.</param>
sealed class LiveFiles(IncomingBody body, FormReader reader, ObjectCodec? model = null) : IAsyncEnumerable<FilePart>
{
    readonly FileTally? tally = model is null ? null : new(model, body.IsStrict);
    LiveSource? current;
    bool enumerated,
        ended;

    /// <summary>Whether the reader already stands at a file that has not been handed out.</summary>
    public bool IsAtFile { get; set; }

    public static InvalidOperationException EnumeratedAgain() =>
        new(
            "Live files come straight from the connection, so they can be enumerated only once, and a request with them cannot be retried."
        );

    public async ValueTask<FilePart?> NextAsync(CancellationToken cancellationToken)
    {
        if (ended)
            return null;
        using var use = body.Use();
        current?.Pass();
        reader.IsLive = true;
        try
        {
            var found = IsAtFile || await reader.ReadAsync(stopAtFile: true, cancellationToken).ConfigureAwait(false);
            IsAtFile = false;
            if (!found)
            {
                tally?.Finish();
                ended = true;
                return null;
            }

            reader.File.Source = current = new(body, reader);
            return tally?.Admit(reader.File, reader.Route.Member) ?? reader.File;
        }
        catch (BindingException fault)
        {
            throw body.Fail(fault);
        }
    }

    public async IAsyncEnumerator<FilePart> GetAsyncEnumerator(CancellationToken cancellationToken = default)
    {
        if (enumerated)
            throw EnumeratedAgain();
        enumerated = true;
        while (await NextAsync(cancellationToken).ConfigureAwait(false) is { } file)
            yield return file;
    }
}

/// <summary>The content of a form's only file. It ends only after the rest of the form has been read and found valid.</summary>
sealed class OnlyFile(FormReader reader, Field field) : IBlockSource
{
    bool contentEnded;

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        block = default;
        if (!contentEnded && reader.TryRead(out block) is not Pull.End and var pull)
            return pull;
        contentEnded = true;
        var rest = reader.TryAdvance(stopAtFile: true);
        return rest == Pull.Data ? throw BindingException.Invalid(field.Name, ObjectCodec.SentTwice) : rest;
    }
}

/// <summary>Counts the files of a <c>Files</c> sequence against their fields.</summary>
sealed class FileTally(ObjectCodec model, bool strict)
{
    readonly Field[] fields = model.Schema.Fields.All;
    readonly int[] counts = new int[model.Schema.Fields.All.Length];

    public FilePart Admit(FilePart file, int member)
    {
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Neither) with { Strict = strict });
        var admitted = Admit(file, member, context);
        context.ThrowIfFaulted();
        return admitted;
    }

    public FilePart Admit(FilePart file, int member, CodecContext context)
    {
        if (member < 0)
            return file;
        var (field, mark) = (fields[member], context.Mark);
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

    public void Finish()
    {
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Neither) with { Strict = strict });
        Finish(context);
        context.ThrowIfFaulted();
    }

    public void Finish(CodecContext context)
    {
        for (var index = 0; index < fields.Length; index++)
        {
            Slot unused = default;
            var mark = context.Mark;
            if (!FormRoutes.IsFiles(fields[index]))
                continue;
            if (counts[index] == 0)
                fields[index].Settle(ref unused, context);
            else if (
                fields[index].Codec is ListCodec
                && counts[index] < fields[index].Limits?.MinCount
                && !ListCodec.CheckCount(fields[index], counts[index], context)
            )
                context.Under(mark, fields[index].Name);
        }
    }
}
