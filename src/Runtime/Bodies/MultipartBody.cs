namespace MultipartGen.Bodies;

/// <summary>Reads a multipart body into its model: whole, or up to its first file.</summary>
static class MultipartBody
{
    public static ValueTask<Slot> ReadAsync(in Reading reading, CancellationToken cancellationToken)
    {
        var body = reading.Body;
        var media = reading.Media;
        var reader = new FormReader(body, media.Form, reading.ContentType!) { DiscardsFiles = reading.Faults is not null };
        if (media.Value.Codec is PartsCodec { Kind: not PartsKind.List } parts)
        {
            reading.ThrowIfFaulted();
            var files = new LiveFiles(body, reader);
            body.Live = files;
            return new(Slot.Of<object>(parts.Kind == PartsKind.Reader ? new PartReader(files.NextAsync) : files));
        }

        var read = reader.ReadAsync(stopAtFile: media.Streams, cancellationToken);
        if (media.Streams || !read.IsCompletedSuccessfully)
            return ReadOnAsync(reading, reader, read, cancellationToken);
        body.GiveBack();
        return new(BindWhole(reading, reader.Entries));
    }

    static async ValueTask<Slot> ReadOnAsync(Reading reading, FormReader reader, ValueTask<bool> isAtFile, CancellationToken cancellationToken)
    {
        var body = reading.Body;
        if (await isAtFile.ConfigureAwait(false))
        {
            if (LiveForm.TryBind(reading, reader, out var live))
                return live;
            body.Lower(reading.Media.MaxBufferedSize(body.Settings));
            reader.SpoolFile();
            await reader.ReadAsync(stopAtFile: false, cancellationToken).ConfigureAwait(false);
        }

        body.GiveBack();
        return BindWhole(reading, reader.Entries);
    }

    /// <summary>Binds a form of which all has been read, multipart or URL-encoded.</summary>
    public static Slot BindWhole(in Reading reading, FormEntries entries)
    {
        using var context = reading.RentContext();
        Slot slot = default;
        var field = reading.Media.Value;
        if (field.Codec is PartsCodec parts)
        {
            var all = Enumerable.Range(0, entries.Count).Select(index => AsFile(entries, index)).ToArray();
            slot.Set<object>(parts.Kind == PartsKind.List ? all : PartReader.FromParts(all));
        }
        else
        {
            var files = field.Codec is ObjectCodec { Schema.StreamsFiles: true } model
                ? TakeFiles(reading.Media, model, entries, context)
                : null;
            if (!new FormBinder(entries, context).BindBody(field, reading.Media.Encoding, ref slot, files))
                Tolerance.Mend(field, ref slot, context);
        }

        context.ThrowIfFaulted();
        return slot;
    }

    /// <summary>Moves the files of a streamed form that had to be buffered out of its entries, and into a sequence.</summary>
    static PartReader TakeFiles(Media media, ObjectCodec model, FormEntries entries, CodecContext context)
    {
        var tally = new FileTally(model, context.Mode.Strict);
        var files = new List<FilePart>();
        var kept = 0;
        // Every name is seen first, since one in another case yields to an exact one that follows it.
        var router = new PartRouter(media.Form);
        for (var index = 0; index < entries.Count; index++)
            router.Find(entries[index].Name.Span, hasFileName: entries[index].File is not null);
        for (var index = 0; index < entries.Count; index++)
        {
            var file = entries[index].File;
            var route = file is null ? default : router.Find(entries[index].Name.Span, hasFileName: true);
            if (file is null || route.Action != PartAction.File)
            {
                entries[kept++] = entries[index];
                continue;
            }

            var mark = context.Mark;
            if (context.Mode.Strict && route.Leaf?.Limits?.CheckLength(file.Length!.Value, "bytes", context) == false)
                context.Under(mark, file.Name!);
            files.Add(tally.Admit(file, route.Member, context));
        }

        entries.Truncate(kept);
        tally.Finish(entries, context);
        return PartReader.FromParts(files);
    }

    static FilePart AsFile(FormEntries entries, int index)
    {
        var entry = entries[index];
        return entry.File
            ?? new(
                new BytesSource(entries.Unescape(entry.Value, entry.Traits).ToArray()),
                Utf8Text.DecodeLoosely(entry.Name.Span),
                null,
                "text/plain"
            );
    }
}
