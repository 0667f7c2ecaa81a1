namespace MultipartGen.Bodies;

/// <summary>Reads a multipart body into its model: whole, or up to its first file.</summary>
static class MultipartBody
{
    public static async ValueTask<Slot> ReadAsync(Reading reading, CancellationToken cancellationToken)
    {
        var body = reading.Body;
        var media = reading.Media;
        var reader = new FormReader(body, media.Form, reading.ContentType!) { DiscardsFiles = reading.Faults is not null };
        if (media.Value.Codec is PartsCodec { Kind: not PartsKind.List } parts)
        {
            reading.ThrowIfFaulted();
            var files = new LiveFiles(body, reader);
            body.Live = files;
            return Slot.Of<object>(parts.Kind == PartsKind.Reader ? new PartReader(files.NextAsync) : files);
        }

        if (await reader.ReadAsync(stopAtFile: media.Streams, cancellationToken).ConfigureAwait(false))
        {
            if (TryGoLive(reading, reader, out var live))
                return live;
            body.Lower(media.MaxBufferedSize(body.Settings));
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

    static bool TryGoLive(in Reading reading, FormReader reader, out Slot slot)
    {
        var body = reading.Body;
        var media = reading.Media;
        var entries = reader.Entries;
        var model = (ObjectCodec)media.Value.Codec;
        var files = model.Schema.StreamsFiles ? new LiveFiles(body, reader, model) { IsAtFile = true } : null;
        var fieldCount = entries.Count;
        slot = default;
        if (files is null)
        {
            // Only its content can show whether a JSON part with no file name is a file, or the word null.
            if (reader.Route.Leaf!.Nullable && reader.File is { RawFileName: null, DeclaredType: MediaTypes.Json })
                return false;
            reader.File.Source = new LiveSource(body, new OnlyFile(body, reader, reader.Route.Leaf!));
            entries.Add(new() { Name = reader.Route.Leaf!.Utf8Name, File = reader.File });
        }

        using var context = CodecContext.Rent(reading.Mode, reading.Faults is null ? null : [.. reading.Faults]);
        context.Root = media.Value;
        context.Account = body.Account;
        context.AwaitsMore = true;
        var earlier = context.Mark;
        new FormBinder(entries, context, isPartial: true).BindBody(media.Value, media.Encoding, ref slot, files);
        for (var index = earlier; index < context.Mark; index++)
        {
            // A missing part header is the file's own fault, and waiting would not mend it.
            if (
                context.Faults![index] is not { IsMissing: true } missing
                || (files is null && missing.Key.StartsWith(reader.Route.Leaf!.Name + ".", StringComparison.Ordinal))
            )
                continue;
            if (!body.Settings.RequireFieldsFirst)
            {
                entries.Truncate(fieldCount);
                return false;
            }

            context.Faults[index] = missing with
            {
                Message = "This required field must come before the file, because the file is streamed (RequireFieldsFirst).",
            };
        }

        context.ThrowIfFaulted();
        body.Live = files ?? (ILiveContent)reader.File.Source;
        reader.GoLive();
        return true;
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
