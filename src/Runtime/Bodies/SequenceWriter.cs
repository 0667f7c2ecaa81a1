namespace MultipartGen.Bodies;

/// <summary>Writes a sequence, flushing after each item.</summary>
sealed class SequenceWriter(Media media, Slot sequence, Direction direction)
{
    readonly SequenceCodec codec = (SequenceCodec)media.Value.Codec;

    public async Task WriteAsync(Stream stream, CancellationToken cancellationToken)
    {
        using var buffer = new ByteBuffer();
        // A listener should know that it is connected before the first event comes.
        if (media.Format != BodyFormat.JsonLines)
            await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
        long index = 0;
        await foreach (var item in codec.Enumerate(sequence.Reference!, cancellationToken).ConfigureAwait(false))
        {
            Write(buffer, item, index++);
            await stream.WriteAsync(buffer.Memory, cancellationToken).ConfigureAwait(false);
            await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    void Write(ByteBuffer buffer, in Slot item, long index)
    {
        if (direction == Direction.Response)
            OutputCheck.Verify("A request", codec.Items, item, direction, FormattableString.Invariant($"Body[{index}]"));
        buffer.Length = 0;
        using var context = CodecContext.ForWriting(direction);
        if (media.Format != BodyFormat.JsonLines)
        {
            ServerSentEvent.Write(buffer, codec.Items, media.Format, item, context);
            return;
        }

        if (SequenceReader.IsRecords(media))
            buffer.Append("\u001e"u8);
        JsonText.Write(buffer, codec.Items.Codec, item, context);
        buffer.Append("\n"u8);
    }
}
