namespace MultipartGen.Bodies;

/// <summary>Reads a body of any format, for the server and the client alike. An empty document gives an absent slot.</summary>
static class BodyReader
{
    public static ValueTask<Slot> ReadAsync(in Reading reading, string? disposition, CancellationToken cancellationToken)
    {
        reading.Body.Account.Cancellation = cancellationToken;
        switch (reading.Media.Format)
        {
            case BodyFormat.Multipart:
                return MultipartBody.ReadAsync(reading, cancellationToken);
            case BodyFormat.UrlEncoded:
                return UrlEncodedBody.ReadAsync(reading, cancellationToken);
            case BodyFormat.Json or BodyFormat.Xml or BodyFormat.Text:
                return ReadDocumentAsync(reading, cancellationToken);
            case BodyFormat.Binary:
                reading.ThrowIfFaulted();
                return new(Slot.Of(OpenFile(reading, disposition)));
            default:
                reading.ThrowIfFaulted();
                return new(Slot.Of(((SequenceCodec)reading.Media.Value.Codec).Open(new(reading))));
        }
    }

    static async ValueTask<Slot> ReadDocumentAsync(Reading reading, CancellationToken cancellationToken)
    {
        using var document = new ByteBuffer();
        for (Pull pull; (pull = reading.Body.TryRead(out var block)) != Pull.End;)
        {
            if (pull == Pull.Data)
            {
                document.Append(block.Span);
                continue;
            }

            await reading.Body.FillAsync(cancellationToken).ConfigureAwait(false);
            await reading.Body.Account.HoldAsync(reading.Body.BytesRead, cancellationToken).ConfigureAwait(false);
            // Room for what has come, and never for what a header merely promises.
            document.GetSpan((int)(reading.Body.BytesRead - document.Length));
        }

        return Bind(reading, document);
    }

    static Slot Bind(in Reading reading, ByteBuffer document)
    {
        using var context = reading.RentContext();
        var field = reading.Media.Value;
        var text = document.Memory;
        Slot slot = default;
        if (context.IsTolerant && IsNothing(text.Span, reading.Media))
            SettleNothing(field, ref slot, context);
        else if (text.IsEmpty && field.Codec is not ScalarCodec { IsFreeText: true })
            return slot;
        else if (!ReadText(text, reading, ref slot, context))
            Tolerance.Mend(field, ref slot, context);
        context.ThrowIfFaulted(canBeRepaired: !context.IsMalformed);
        return slot;
    }

    static bool ReadText(ReadOnlyMemory<byte> text, in Reading reading, ref Slot slot, CodecContext context)
    {
        var field = reading.Media.Value;
        var format = reading.Media.Format;
        var ownCharset = format == BodyFormat.Xml ? XmlBinder.DeclaredCharset(text.Span) : null;
        if (Charsets.ToUtf8(ref text, MediaTypes.Charset(reading.ContentType), ownCharset) is { } problem)
        {
            context.IsMalformed = true;
            return context.Fail(problem);
        }

        if (format == BodyFormat.Xml)
            return XmlBinder.Read(Encoding.UTF8.GetString(text.Span), field, ref slot, context);
        if (format == BodyFormat.Json)
            return JsonText.ReadInPlace(text, field, ref slot, context);
        return field.Codec is ScalarCodec scalar
            && scalar.ReadText(scalar.IsFreeText ? text.Span : Utf8Text.Trim(text.Span), field, ref slot, context)
            && field.CheckRule(slot, context);
    }

    /// <summary>Whether a response is blank, or null where its schema has none.</summary>
    static bool IsNothing(ReadOnlySpan<byte> text, Media media)
    {
        if (media.Value.Codec is ScalarCodec { IsFreeText: true } && media.Format == BodyFormat.Text)
            return false;
        var content = Utf8Text.Trim(text);
        return content.IsEmpty || (media.Format == BodyFormat.Json && content.SequenceEqual("null"u8) && !OutputCheck.AllowsNull(media.Value));
    }

    static void SettleNothing(Field field, ref Slot slot, CodecContext context)
    {
        if (!Tolerance.ForgivesAbsence(field, ref slot, context))
            context.Fail($"Expected {field.Codec.Expected}, but the body is empty or null.");
    }

    static FilePart OpenFile(in Reading reading, string? disposition)
    {
        var body = reading.Body;
        var limits = reading.Mode.Strict ? reading.Media.Value.Limits : null;
        if (body.Length > limits?.MaxLength)
            throw BoundedFile.TooLong(limits!);
        var content = body.Content ?? body;
        var source = new LiveSource(body, limits is null ? content : new BoundedFile(body, content, limits), body.Length, endsBody: body.OwnsPipe);
        body.Live = source;
        var file = new FilePart(source, null, Disposition.FileNameOf(disposition), reading.ContentType);
        var range = reading.Media.ContentType;
        if (reading.ContentType is { } sent && MediaTypes.Fit(range, sent) == 0)
            file.DeclaredType = TypeAliases.Among([range], sent, fileName: null) ?? sent;
        // A body with no type was let in as octet-stream, so its name must not give it one that the spec's range excludes.
        if (reading.Mode.Strict && !MediaTypes.IsConcrete(range) && MediaTypes.Fit(range, file.ContentType) == 0)
            file.DeclaredType = MediaTypes.OctetStream;
        return file;
    }

    /// <summary>Holds a raw body to its schema's lengths.</summary>
    sealed class BoundedFile(IncomingBody body, IBlockSource content, Constraints limits) : IBlockSource
    {
        public static BindingException TooLong(Constraints limits) =>
            BindingException.TooLarge("The size of the body", "maxLength", limits.MaxLength);

        public Pull TryRead(out ReadOnlyMemory<byte> block)
        {
            var pull = content.TryRead(out block);
            if (body.BytesRead > limits.MaxLength)
                throw TooLong(limits);
            return pull == Pull.End && body.BytesRead < limits.MinLength
                ? throw BindingException.Invalid(
                    "",
                    FormattableString.Invariant($"Expected at least {limits.MinLength} bytes, but got {body.BytesRead}.")
                )
                : pull;
        }
    }
}
