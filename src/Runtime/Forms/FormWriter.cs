namespace MultipartGen.Forms;

/// <summary>Takes a value apart into named values, in the spellings that <see cref="FormBinder"/> reads back.</summary>
sealed class FormWriter(FormSink sink, Direction direction, bool bracketsArrays = false) : IDisposable
{
    readonly CodecContext context = CodecContext.ForWriting(direction);
    readonly ByteBuffer scratch = new();

    public static string UrlEncoded(Field field, in Slot value, PartEncoding? encoding, Direction direction, bool bracketsArrays = false)
    {
        var sink = new PairSink();
        using var writer = new FormWriter(sink, direction, bracketsArrays);
        writer.WriteBody(field, value, encoding);
        return sink.Join("&");
    }

    /// <summary>Writes one value: taken apart where its encoding or a file inside it asks for that, else as a document.</summary>
    public void Write(string name, Field field, in Slot value, PartEncoding? encoding, (string, string)? tag = null)
    {
        if (!value.HasValue)
            WriteNull(name, field, encoding);
        else if (field.Codec is FileCodec file)
            sink.File(name, value.Get<FilePart>(), encoding, file);
        else if (field.Codec is ScalarCodec scalar)
            WriteScalar(name, field, scalar, value, encoding);
        else if (field.Codec is ListCodec or ObjectCodec && encoding is { IsMultipart: true } && sink is MultipartSink outer)
            WriteNested(outer, name, field, value, encoding);
        else if (OutgrowsItsStyle(field, value, encoding))
            WriteDocument(name, field, value, null);
        else if (!TryTakeApart(name, field, value, encoding, tag))
            WriteDocument(name, field, value, encoding);
    }

    public void Dispose()
    {
        scratch.Dispose();
        context.Dispose();
    }

    public static MultipartWriter Multipart(
        string mediaType,
        Field field,
        in Slot value,
        PartEncoding? encoding,
        Direction direction,
        bool bracketsArrays = false
    )
    {
        var sink = new MultipartSink(new(mediaType));
        using var writer = new FormWriter(sink, direction, bracketsArrays && MediaTypes.Is(mediaType, MediaTypes.FormData));
        writer.WriteBody(field, value, encoding);
        return sink.Writer;
    }

    void WriteNull(string name, Field field, PartEncoding? encoding)
    {
        // A bare null would be taken for the word, where the field is a string.
        if (field.Codec is not StringCodec)
            sink.Text(name, "null"u8, null, encoding);
        else if (sink.HasTypes || encoding is { IsJson: true })
            sink.Text(name, "null"u8, MediaTypes.Json, encoding);
    }

    void WriteScalar(string name, Field field, ScalarCodec scalar, in Slot value, PartEncoding? encoding)
    {
        // Specs often mark a string as JSON to say that it holds a document, which then goes as it is.
        var holdsDocument = scalar.IsFreeText && sink.HasTypes && value.Get<string>().AsSpan().TrimStart() is ['{' or '[', ..];
        if (encoding is { IsJson: true } && !holdsDocument)
        {
            WriteDocument(name, field, value, encoding);
            return;
        }

        scratch.Length = 0;
        scalar.Format(value, scratch);
        sink.Text(name, scratch.Span, encoding?.TypeForField, encoding);
    }

    void WriteNested(MultipartSink outer, string name, Field field, in Slot value, PartEncoding encoding)
    {
        var inner = Multipart(encoding.ContentTypes![0], field, value, encoding, direction);
        outer.Writer.AddFile(new(name, null, inner.ContentType, [], new NestedContent(inner)));
    }

    bool OutgrowsItsStyle(Field field, in Slot value, PartEncoding? encoding) =>
        encoding is { Delimiter: not '\0' } && Nesting.Outgrows(encoding, field, value, context) && !HoldsFile(field, value);

    /// <summary>False for a value that goes as one document.</summary>
    bool TryTakeApart(string name, Field field, in Slot value, PartEncoding? encoding, (string, string)? tag)
    {
        var hasStyle = encoding is { Style: not Style.None };
        var isJson = encoding is { IsJson: true };
        switch (field.Codec)
        {
            case ListCodec list:
                var hasJsonItems = sink.HasTypes && list.Items.Codec is ObjectCodec && !field.Required;
                if (isJson && !hasJsonItems && !HoldsFile(field, value))
                    return false;
                WriteList(name, field, list, value, encoding);
                return true;
            case ObjectCodec model when hasStyle || HoldsFile(field, value):
                WriteObject(name, model, value, encoding, tag);
                return true;
            case UnionCodec union:
                var variant = union.Unwrap(value, out var inside);
                if (!hasStyle && !HoldsFile(variant, inside) && !IsBare(field, value, encoding))
                    return false;
                Write(name, variant, inside, encoding, union.TagOf(variant));
                return true;
            case AnyCodec when !isJson && JsonText.ToElement(field.Codec, value) is { ValueKind: JsonValueKind.String } text:
                sink.Text(name, Encoding.UTF8.GetBytes(text.GetString()!), null, encoding);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Whether a union's value can go as plain text. Where parts have types, a string that would read as another case goes as JSON.</summary>
    bool IsBare(Field field, in Slot value, PartEncoding? encoding)
    {
        var leaf = field;
        var inside = value;
        while (leaf.Codec is UnionCodec union && inside.HasValue)
        {
            var outer = inside;
            leaf = union.Unwrap(outer, out inside);
        }

        if (encoding is { IsJson: true } || leaf.Codec is not ScalarCodec scalar)
            return false;
        if (!sink.HasTypes || !scalar.IsFreeText || Array.Exists(((UnionCodec)field.Codec).Variants, other => other.IsFiles))
            return true;
        return !UnionText.ReadsAsOther(field, inside.Get<string>() ?? "");
    }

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
                multipart.Writer.AddFiles(FileParts.Outgoing(value.Get<IAsyncEnumerable<FilePart>>(), null, null, bracketsArrays: false));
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
            ((MultipartSink)sink).Writer.AddFiles(FileParts.Outgoing(files, model, encoding, bracketsArrays));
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
            if (!TryJoin(name, field, list, items, encoding))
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
            // Rails and PHP keep only the last of a repeated name that has no brackets.
            var itemName = isDeep || bracketsArrays ? FileParts.Bracketed(name) : name;
            var itemEncoding = encoding is { Style: Style.None } or { AllowReserved: true, Spreads: true } ? encoding : null;
            foreach (var item in items)
                Write(itemName, list.Items, item, itemEncoding);
        }
    }

    /// <summary>False where joining would lose an item or the array itself, and a document would not.</summary>
    bool TryJoin(string name, Field field, ListCodec list, Slot[] items, PartEncoding encoding)
    {
        if (items.Length == 0)
            return !(field.Required && sink.HasTypes);
        var pairs = new PairSink(escapes: false);
        using (var writer = new FormWriter(pairs, direction))
            foreach (var item in items)
                writer.Write("", list.Items, item, encoding.Items);
        List<string> texts = [.. pairs.Pairs.Select(pair => pair.Value)];
        if (sink.HasTypes && texts.Exists(text => text.Length == 0 || text.Contains(encoding.Delimiter, StringComparison.Ordinal)))
            return false;
        sink.Joined(name, texts, encoding, inPairs: false);
        return true;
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

    static string Nest(string? prefix, string name)
    {
        if (prefix is null)
            return name;
        return name.AsSpan().ContainsAny('[', ']') ? $"{prefix}.{name}" : $"{prefix}[{name}]";
    }

    /// <summary>A multipart body as the content of a part.</summary>
    sealed class NestedContent(MultipartWriter writer) : IPartContent
    {
        /// <summary>Its files get the digests, since only some of them may be able to.</summary>
        public async Task<string?> DigestAsync(CancellationToken cancellationToken)
        {
            await writer.AddDigestsAsync(cancellationToken).ConfigureAwait(false);
            return null;
        }

        public long? Length => writer.Length;

        public Task WriteExactlyAsync(Stream destination, CancellationToken cancellationToken) => writer.WriteAsync(destination, cancellationToken);
    }
}
