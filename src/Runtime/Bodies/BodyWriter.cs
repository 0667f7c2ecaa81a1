namespace MultipartGen.Bodies;

/// <summary>Writes a body of any format, for the server and the client alike.</summary>
static class BodyWriter
{
    /// <summary>Writes the formats that are made whole in memory. False for those that stream.</summary>
    public static bool TryWrite(Media media, in Slot value, Direction direction, ByteBuffer output, bool bracketsArrays = false)
    {
        if (media.Format is BodyFormat.Binary or BodyFormat.Multipart || media.IsSequence)
            return false;
        using var context = CodecContext.ForWriting(direction);
        if (media.Format == BodyFormat.Json)
            JsonText.Write(output, media.Value.Codec, value, context);
        else if (media.Format == BodyFormat.Xml)
            XmlEmitter.Write(output, media.Value, value, context);
        else if (media.Format == BodyFormat.UrlEncoded)
            output.Append(FormWriter.UrlEncoded(media.Value, value, media.Encoding, direction, bracketsArrays));
        else if (value.HasValue)
            ((ScalarCodec)media.Value.Codec).Format(value, output);
        if (media.Format != BodyFormat.UrlEncoded && Charsets.OtherThanUtf8(media.WrittenType) is not null)
        {
            var recoded = Charsets.FromUtf8(output.Span, media.WrittenType);
            output.Length = 0;
            output.Append(recoded);
        }

        return true;
    }

    public static MultipartWriter Multipart(Media media, in Slot value, Direction direction, bool bracketsArrays = false) =>
        FormWriter.Multipart(media.WrittenType, media.Value, value, media.Encoding, direction, bracketsArrays);

    /// <summary>A whole body's type is the file's own where the spec allows that, since the receiver chooses by it.</summary>
    public static string TypeOf(Media media, FilePart file)
    {
        var own = file.TypeToSend ?? file.ContentType;
        var isAllowed = MediaTypes.Fit(media.ContentType, own) > 0 || !MediaTypes.IsConcrete(media.ContentType);
        var type = isAllowed ? own : HeaderText.CheckValue("Content-Type", media.ContentType);
        // A part's header may hold any text, but a message's only ASCII.
        if (!type.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return type;
        return MediaTypes.Essence(type) is var essence && essence.ContainsAnyExceptInRange(' ', '~')
            ? MediaTypes.OctetStream
            : essence.ToString();
    }
}
