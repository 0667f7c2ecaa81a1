using System.Runtime.CompilerServices;

namespace MultipartGen.Forms;

/// <summary>Takes a value apart into named values, in the spellings that <see cref="FormBinder"/> reads back.</summary>
sealed class FormWriter(FormSink sink, Direction direction) : IDisposable
{
    readonly CodecContext context = CodecContext.ForWriting(direction);
    readonly ByteBuffer scratch = new();

    public static string UrlEncoded(Field field, in Slot value, PartEncoding? encoding, Direction direction)
    {
        var sink = new PairSink();
        using var writer = new FormWriter(sink, direction);
        writer.WriteBody(field, value, encoding);
        return sink.Join("&");
    }

    public void Write(string name, Field field, in Slot value, PartEncoding? encoding, (string, string)? tag = null)
    {
        if (!value.HasValue)
        {
            // A bare null would be taken for the word, where the field is a string.
            if (field.Codec is not StringCodec)
                sink.Text(name, "null"u8, null, encoding);
            else if (sink.HasTypes || encoding is { IsJson: true })
                sink.Text(name, "null"u8, MediaTypes.Json, encoding);
            return;
        }

        switch (field.Codec)
        {
            case FileCodec file:
                sink.File(name, value.Get<FilePart>(), encoding, file);
                break;
            case ScalarCodec scalar
                when encoding is not { IsJson: true }
                    || (scalar.IsFreeText && sink.HasTypes && value.Get<string>().TrimStart() is ['{' or '[', ..]):
                scratch.Length = 0;
                scalar.Format(value, scratch);
                sink.Text(name, scratch.Span, encoding?.TypeForField, encoding);
                break;
            case ListCodec or ObjectCodec when encoding is { IsMultipart: true } && sink is MultipartSink outer:
                var inner = Multipart(encoding.ContentTypes![0], field, value, encoding, direction);
                outer.Writer.AddFile(new(name, null, inner.ContentType, [], new NestedSource(inner)));
                break;
            case not ScalarCodec
                when encoding is { Delimiter: not '\0' } && Nesting.Outgrows(encoding, field, value, context) && !HoldsFile(field, value):
                WriteDocument(name, field, value, null);
                break;
            case ListCodec list
                when encoding is not { IsJson: true }
                    || (sink.HasTypes && list.Items.Codec is ObjectCodec && !field.Required)
                    || HoldsFile(field, value):
                WriteList(name, field, list, value, encoding);
                break;
            case ObjectCodec model when encoding is { Style: not Style.None } || HoldsFile(field, value):
                WriteObject(name, model, value, encoding, tag);
                break;
            case UnionCodec union
                when union.Unwrap(value, out var inside) is var variant
                    && (encoding is { Style: not Style.None } || HoldsFile(variant, inside) || IsBare(variant, inside, union, encoding)):
                Write(name, variant, inside, encoding, union.TagOf(variant));
                break;
            case AnyCodec
                when encoding is not { IsJson: true }
                    && JsonText.ToElement(field.Codec, value, forRule: false) is { ValueKind: JsonValueKind.String } text:
                sink.Text(name, Encoding.UTF8.GetBytes(text.GetString()!), null, encoding);
                break;
            default:
                WriteDocument(name, field, value, encoding);
                break;
        }
    }

    public void Dispose()
    {
        scratch.Dispose();
        context.Dispose();
    }

    public static MultipartWriter Multipart(string mediaType, Field field, in Slot value, PartEncoding? encoding, Direction direction)
    {
        var sink = new MultipartSink(new(mediaType));
        using var writer = new FormWriter(sink, direction);
        writer.WriteBody(field, value, encoding);
        return sink.Writer;
    }

    /// <summary>Whether a variant can go as plain text. Where parts have types, a string that another variant might claim goes as JSON.</summary>
    bool IsBare(Field variant, in Slot value, UnionCodec union, PartEncoding? encoding) =>
        encoding is not { IsJson: true }
        && variant.Codec is ScalarCodec scalar
        && (
            !sink.HasTypes
            || !scalar.IsFreeText
            || Array.Exists(union.Variants, other => other.IsFiles)
            || (
                value.Get<string>() is [var first, ..] text
                && char.IsLetter(first)
                && text.ToUpperInvariant().Trim() is not ("TRUE" or "FALSE" or "ON" or "OFF" or "NULL")
            )
        );

    void WriteBody(Field field, in Slot value, PartEncoding? encoding, (string, string)? tag = null)
    {
        switch (field.Codec)
        {
            case ObjectCodec model:
                WriteMembers(null, model, value, encoding, tag);
                break;
            case UnionCodec union:
                var variant = union.Unwrap(value, out var inside);
                WriteBody(variant, inside, encoding, union.TagOf(variant));
                break;
            case ListCodec list:
                for (var index = 0; index < list.Count(value); index++)
                    Write("", list.Items, list.ItemAt(value, index), encoding?.Items);
                break;
            case PartsCodec when value.Reference is IEnumerable<FilePart> parts:
                foreach (var part in parts)
                    sink.File(part.Name ?? "", part, null, null);
                break;
            case PartsCodec when sink is MultipartSink multipart:
                multipart.Writer.AddFiles(Outgoing(value.Get<IAsyncEnumerable<FilePart>>(), null, null));
                break;
            default:
                throw new ArgumentException($"A form cannot hold {field.Codec.Expected}.");
        }
    }

    void WriteObject(string name, ObjectCodec model, in Slot value, PartEncoding? encoding, (string, string)? tag)
    {
        if (encoding is not { Delimiter: not '\0' })
        {
            WriteMembers(
                encoding is { Spreads: true } ? null : name,
                model,
                value,
                encoding is { Style: Style.DeepObject } ? encoding : null,
                tag
            );
            return;
        }

        var members = new PairSink(escapes: false);
        using (var writer = new FormWriter(members, direction))
            writer.WriteMembers(null, model, value, null, tag);
        sink.Joined(name, [.. members.Pairs.SelectMany(pair => new[] { pair.Name, pair.Value })], encoding, inPairs: encoding.Explode);
    }

    void WriteMembers(string? prefix, ObjectCodec model, in Slot value, PartEncoding? encoding, (string Name, string Value)? tag)
    {
        var row = context.Push(model.SlotCount);
        model.Split(value.Reference!, row);
        var fields = model.Schema.Fields.All;
        var deep = encoding is { Style: Style.DeepObject } ? encoding : null;
        if (tag is var (key, text) && !model.Writes(row, key, direction))
            sink.Text(Nest(prefix, key), Encoding.UTF8.GetBytes(text), null, null);
        for (var index = 0; index < fields.Length; index++)
        {
            var field = fields[index];
            if (row[index].State != SlotState.Absent && field.IsWritten(row[index], direction))
                Write(Nest(prefix, field.Name), field, row[index], deep ?? PartEncoding.Of(field, encoding));
        }

        foreach (var (name, other) in model.OtherMembers(row))
            Write(Nest(prefix, name), model.Others.Values, other, deep);
        if (ObjectCodec.FilesIn(row).Reference is IAsyncEnumerable<FilePart> files)
            ((MultipartSink)sink).Writer.AddFiles(Outgoing(files, model, encoding));
        context.Pop(row);
    }

    void WriteList(string name, Field field, ListCodec list, in Slot value, PartEncoding? encoding)
    {
        var items = new Slot[list.Count(value)];
        for (var index = 0; index < items.Length; index++)
            items[index] = list.ItemAt(value, index);
        var codec = list.Items.Codec;
        var isDeep = encoding is { Style: Style.DeepObject };
        if (codec is not FileCodec && ((isDeep && codec is not ScalarCodec) || HoldsFile(field, value)))
        {
            for (var index = 0; index < items.Length; index++)
                Write(FormattableString.Invariant($"{name}[{index}]"), list.Items, items[index], isDeep ? encoding : null);
        }
        else if (encoding is { Delimiter: not '\0' } && codec is not (FileCodec or ObjectCodec))
        {
            var texts = new PairSink(escapes: false);
            using (var writer = new FormWriter(texts, direction))
                foreach (var item in items)
                    writer.Write("", list.Items, item, encoding.Items);
            if (
                sink.HasTypes
                && texts.Pairs.Exists(pair => pair.Value.Length == 0 || pair.Value.Contains(encoding.Delimiter, StringComparison.Ordinal))
            )
                WriteDocument(name, field, value, null);
            else if (items.Length > 0)
                sink.Joined(name, [.. texts.Pairs.Select(pair => pair.Value)], encoding, inPairs: false);
            else if (field.Required && sink.HasTypes)
                WriteDocument(name, field, value, null);
        }
        else if (items.Length > 0 && Array.TrueForAll(items, item => Nesting.JoinsItself(encoding, list.Items, item)))
        {
            foreach (var item in items)
                Write(name, list.Items, item, encoding!.Items);
        }
        else if (NeedsDocument(field, codec, items))
        {
            WriteDocument(name, field, value, null);
        }
        else
        {
            foreach (var item in items)
                Write(
                    name,
                    list.Items,
                    item,
                    encoding is { Style: Style.None } or { AllowReserved: true, Spreads: true } ? encoding : null
                );
        }
    }

    /// <summary>Whether an array would read as another if each item were a part.</summary>
    bool NeedsDocument(Field field, Codec codec, Slot[] items) =>
        codec is not FileCodec
        && items switch
        {
            // No parts at all is how a form says "empty", but that would read as missing where the array is required.
            [] => field.Required && (sink.HasTypes || codec is not StringCodec),
            [{ HasValue: false } or { Reference: "null" }] when field.Nullable && sink.HasTypes => true,
            _ => codec is ListCodec || (codec is AnyCodec && sink.HasTypes),
        };

    void WriteDocument(string name, Field field, in Slot value, PartEncoding? encoding)
    {
        scratch.Length = 0;
        if (encoding is { IsXml: true })
            XmlEmitter.Write(scratch, field, value, context);
        else
            JsonText.Write(scratch, field.Codec, value, context);
        sink.Text(
            name,
            scratch.Span,
            (encoding is { IsJson: true } or { IsXml: true } ? encoding.TypeForField : null) ?? MediaTypes.Json,
            encoding
        );
    }

    bool HoldsFile(Field field, in Slot value) => sink.HasTypes && FileSearch.Find(field, value, context, _ => true);

    static string Nest(string? prefix, string name) =>
        prefix is null ? name
        : name.AsSpan().ContainsAny('[', ']') ? $"{prefix}.{name}"
        : $"{prefix}[{name}]";

    static async IAsyncEnumerable<OutgoingFile> Outgoing(
        IAsyncEnumerable<FilePart> files,
        ObjectCodec? model,
        PartEncoding? encoding,
        [EnumeratorCancellation] CancellationToken cancellationToken = default
    )
    {
        var fields = model?.Schema.Fields.All.Where(field => field.IsFiles).ToArray() ?? [];
        await foreach (var file in files.WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            var field = Array.Find(fields, field => field.Name == file.Name)
                ?? (fields is [var only] && (file.Name is null || model!.Schema.Additional is null) ? only : null);
            if (field is null && model is not null && (file.Name is null || model.Schema.Additional is null))
                throw new InvalidOperationException(
                    $"Say which part each of Files is, with WithName. Expected {string.Join(" or ", fields.Select(known => $"'{known.Name}'").DefaultIfEmpty("any name"))}."
                );
            var codec = (field?.Codec as ListCodec)?.Items.Codec ?? field?.Codec;
            yield return FileParts.Outgoing(
                field?.Name ?? file.Name ?? "",
                file,
                field is null ? null : PartEncoding.Of(field, encoding),
                codec as FileCodec
            );
        }
    }

    /// <summary>A multipart body as the content of a part.</summary>
    sealed class NestedSource(MultipartWriter writer) : FileSource
    {
        public override long? Length => writer.Length;

        public override Stream Open() => throw new NotSupportedException();

        public override Task CopyToAsync(Stream destination, CancellationToken cancellationToken) =>
            writer.WriteAsync(destination, cancellationToken);
    }
}
