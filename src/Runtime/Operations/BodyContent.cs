namespace MultipartGen.Operations;

/// <summary>Makes the <see cref="HttpContent"/> of a body of any format.</summary>
static class BodyContent
{
    public static HttpContent Of(Media media, in Slot value, Direction direction, bool bracketsArrays = false)
    {
        if (media.Format == BodyFormat.Multipart)
            return new FormContent(BodyWriter.Multipart(media, value, direction, bracketsArrays));
        if (media.Format == BodyFormat.Binary)
            return OfFile(media, value.Get<FilePart>());

        using var document = new ByteBuffer();
        HttpContent content = BodyWriter.TryWrite(media, value, direction, document, bracketsArrays)
            ? new ByteArrayContent(document.Span.ToArray())
            : new StreamedContent(null, new SequenceWriter(media, value, direction).WriteAsync);
        content.Headers.TryAddWithoutValidation("Content-Type", media.WrittenType);
        return content;
    }

    /// <summary>Gives each file of some content its digest, before anything asks for the content's length.</summary>
    public static async Task AddDigestsAsync(HttpContent content, Media media, Slot value, CancellationToken cancellationToken)
    {
        if (content is FormContent form)
            await form.Writer.AddDigestsAsync(cancellationToken).ConfigureAwait(false);
        else if (media.Format == BodyFormat.Binary && await value.Get<FilePart>().Source.DigestAsync(cancellationToken).ConfigureAwait(false) is { } digest)
            content.Headers.TryAddWithoutValidation(DigestHeaders.Digest, digest);
    }

    static StreamedContent OfFile(Media media, FilePart file)
    {
        var content = new StreamedContent(file.Length, file.Source.WriteExactlyAsync);
        content.Headers.TryAddWithoutValidation("Content-Type", BodyWriter.TypeOf(media, file));
        if (file.RawFileName is { Length: > 0 } name)
            content.Headers.TryAddWithoutValidation("Content-Disposition", HeaderText.Attachment(name));
        return content;
    }
}
