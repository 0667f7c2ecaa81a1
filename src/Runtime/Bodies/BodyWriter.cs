using System.Net;

namespace MultipartGen;

/// <summary>Writes a body of any format, for the server and the client alike.</summary>
static class BodyWriter
{
    /// <summary>Writes the formats that are made whole in memory. False for those that stream.</summary>
    public static bool TryWrite(Media media, in Slot value, Direction direction, ByteBuffer output)
    {
        if (media.Format is BodyFormat.Binary or BodyFormat.Multipart or >= BodyFormat.JsonLines)
            return false;
        using var context = CodecContext.ForWriting(direction);
        if (media.Format == BodyFormat.Json)
            JsonText.Write(output, media.Value.Codec, value, context);
        else if (media.Format == BodyFormat.Xml)
            XmlEmitter.Write(output, media.Value, value, context);
        else if (media.Format == BodyFormat.UrlEncoded)
            output.Append(FormWriter.UrlEncoded(media.Value, value, media.Encoding, direction));
        else if (value.HasValue)
            ((ScalarCodec)media.Value.Codec).Format(value, output);
        if (media.Format != BodyFormat.UrlEncoded && OtherCharset(media.WrittenType) is not null)
        {
            var recoded = InCharset(output.Span, media.WrittenType);
            output.Length = 0;
            output.Append(recoded);
        }

        return true;
    }

    public static HttpContent ToContent(Media media, in Slot value, Direction direction)
    {
        if (media.Format == BodyFormat.Multipart)
            return new FormContent(FormWriter.Multipart(media, value, direction));
        using var buffer = new ByteBuffer();
        var file = media.Format == BodyFormat.Binary ? value.Get<FilePart>() : null;
        var content =
            TryWrite(media, value, direction, buffer) ? new ByteArrayContent(buffer.Span.ToArray())
            : file is not null
                ? new StreamedContent(file.Length, (stream, token) => MeteredStream.CopyExactlyAsync(file.Source, stream, token))
            : (HttpContent)new StreamedContent(null, new SequenceWriter(media, value, direction).WriteAsync);
        content.Headers.TryAddWithoutValidation("Content-Type", file is null ? media.WrittenType : TypeOf(media, file));
        if (file?.RawFileName is { Length: > 0 } name)
            content.Headers.TryAddWithoutValidation("Content-Disposition", HeaderText.Attachment(name));
        return content;
    }

    /// <summary>A whole body's type is the file's own where the spec allows that, since the receiver chooses by it.</summary>
    public static string TypeOf(Media media, FilePart file)
    {
        var type = HeaderText.CheckValue(
            "Content-Type",
            MediaTypes.Fit(media.ContentType, file.ContentType) > 0 || !MediaTypes.IsConcrete(media.ContentType)
                ? file.ContentType
                : media.ContentType
        );
        // A part's header may hold any text, but a message's only ASCII.
        if (!type.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return type;
        return MediaTypes.Essence(type) is var essence && essence.ContainsAnyExceptInRange(' ', '~')
            ? MediaTypes.OctetStream
            : essence.ToString();
    }

    /// <summary>UTF-8 text in the charset that its type names.</summary>
    public static ReadOnlySpan<byte> InCharset(ReadOnlySpan<byte> text, string contentType) =>
        OtherCharset(contentType) is { } encoding ? encoding.GetBytes(Encoding.UTF8.GetString(text)) : text;

    static Encoding? OtherCharset(string contentType) =>
        PartTypes.Charset(contentType) is { } name and not "utf-8" ? Charsets.Find(name) : null;
}

/// <summary>Content that a function writes, each time that it is sent.</summary>
sealed class StreamedContent(long? knownLength, Func<Stream, CancellationToken, Task> write) : HttpContent
{
    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) => write(stream, CancellationToken.None);

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context, CancellationToken cancellationToken) =>
        write(stream, cancellationToken);

    protected override bool TryComputeLength(out long length)
    {
        length = knownLength ?? 0;
        return knownLength is not null;
    }
}
