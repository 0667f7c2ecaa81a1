namespace MultipartGen.Bodies;

/// <summary>Binds a streamed form at its first file, if the fields so far are enough. If not, the form is buffered.</summary>
static class LiveForm
{
    public static bool TryBind(in Reading reading, FormReader reader, out Slot slot)
    {
        slot = default;
        var model = reading.Media.Value.Codec as ObjectCodec;
        var files = model is { Schema.StreamsFiles: true } ? new LiveFiles(reading.Body, reader, model) { IsAtFile = true } : null;
        // Only its content can show whether a JSON part with no file name is a file, or the word null.
        var mayBeNull = files is null && reader.Route.Leaf is null or { Nullable: true };
        if (mayBeNull && reader.File is { RawFileName: null, DeclaredType: MediaTypes.Json })
            return false;

        var entries = reader.Entries;
        var fieldCount = entries.Count;
        if (files is null)
        {
            reader.File.Source = new LiveSource(reading.Body, new OnlyFile(reading.Body, reader));
            entries.Add(reader.Entry);
        }

        if (!TryBindFields(reading, reader, files, ref slot))
        {
            entries.Truncate(fieldCount);
            return false;
        }

        reading.Body.Live = files ?? (ILiveContent)reader.File.Source;
        reader.GoLive();
        return true;
    }

    static bool TryBindFields(in Reading reading, FormReader reader, LiveFiles? files, ref Slot slot)
    {
        var media = reading.Media;
        var requiresFieldsFirst = reading.Body.Settings.RequireFieldsFirst;
        using var context = CodecContext.Rent(reading.Mode, reading.Faults is null ? null : [.. reading.Faults]);
        context.Root = media.Value;
        context.Account = reading.Body.Account;
        context.AwaitsMore = true;
        var earlier = context.Mark;
        new FormBinder(reader.Entries, context).BindBody(media.Value, media.Encoding, ref slot, files);
        if (reader.Entries.IsUndecided)
            return requiresFieldsFirst ? throw Undecided(reader.File) : false;

        for (var index = earlier; index < context.Mark; index++)
        {
            // A missing part header is the file's own fault, and waiting would not mend it.
            var fault = context.Faults![index];
            if (!fault.IsMissing || (files is null && reader.IsAtOwnField && IsUnder(fault, reader.Route.Leaf!)))
                continue;
            if (!requiresFieldsFirst)
                return false;
            context.Faults[index] = fault with
            {
                Message = "This required field must come before the file, because the file is streamed (RequireFieldsFirst).",
            };
        }

        if (files is null && !reader.IsAtOwnField && slot.HasValue)
        {
            if (new FileRoom(reader.File, context).OnlyPlaceIn(media.Value, slot) is not { } place)
                return false;
            reader.Settle(place);
        }

        context.ThrowIfFaulted();
        return true;
    }

    static bool IsUnder(Fault fault, Field file) => fault.Key.StartsWith(file.Name + ".", StringComparison.Ordinal);

    static BindingException Undecided(FilePart file) =>
        BindingException.Invalid(
            Utf8Text.Excerpt(file.Name!),
            "Fields that pick one alternative must come before the file, because the file is streamed (RequireFieldsFirst)."
        );
}
