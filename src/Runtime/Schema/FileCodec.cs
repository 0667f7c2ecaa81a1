namespace MultipartGen.Schema;

/// <summary>A <see cref="FilePart"/>. JSON and XML cannot hold bytes, so there it is base64.</summary>
class FileCodec : ScalarCodec
{
    public FileCodec() => IsFile = true;

    internal override string Expected => "a file";

    /// <summary>Gives the file the type that the model declares for it.</summary>
    public virtual bool Adopt(FilePart file, ref Slot slot, CodecContext context)
    {
        slot.Set(file);
        return true;
    }

    /// <summary>The headers that travel with the file.</summary>
    public virtual IEnumerable<KeyValuePair<string, string>> HeadersOf(FilePart file) => file.OwnHeaders;

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context) =>
        BytesCodec.Standard.TryParse(text, ref slot, context)
        && Adopt(FilePart.FromBytes(slot.Get<byte[]>(), null), ref slot, context);

    public override ReadOnlySpan<byte> RestorePluses(ReadOnlySpan<byte> text) => BytesCodec.Standard.RestorePluses(text);

    public override void Format(in Slot slot, ByteBuffer output) =>
        BytesCodec.Standard.Format(Slot.Of(slot.Get<FilePart>().ReadAllBytes()), output);

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        // Only a rule writes strictly, and it must not use the file up. Files differ from each other for uniqueItems.
        if (context.Mode.Strict)
            writer.WriteStringValue(Guid.NewGuid());
        else
            base.WriteJson(writer, slot, context);
    }

    protected override bool Check(Constraints limits, ReadOnlySpan<byte> text, in Slot slot, CodecContext context) =>
        limits.CheckLength(slot.Get<FilePart>().Length ?? 0, "bytes", context);
}
