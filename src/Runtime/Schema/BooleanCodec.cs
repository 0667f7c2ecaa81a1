namespace MultipartGen.Schema;

sealed class BooleanCodec : ScalarCodec
{
    internal override string Expected => "a boolean (true or false)";

    internal override Type DescribedType => typeof(bool);

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        if (Ascii.EqualsIgnoreCase(text, "true"u8) || text is [(byte)'1'] || Ascii.EqualsIgnoreCase(text, "on"u8))
            slot.Set(true);
        else if (Ascii.EqualsIgnoreCase(text, "false"u8) || text is [(byte)'0'] || Ascii.EqualsIgnoreCase(text, "off"u8))
            slot.Set(false);
        else
            return false;
        return true;
    }

    public override void Format(in Slot slot, ByteBuffer output) => output.Append(slot.Get<bool>() ? "true"u8 : "false"u8);

    internal override bool Accepts(JsonTokenType token) => token is JsonTokenType.True or JsonTokenType.False;

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        if (!Accepts(reader.TokenType))
            return Mismatch(ref reader, context);
        slot.Set(reader.TokenType == JsonTokenType.True);
        return true;
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) =>
        writer.WriteBooleanValue(slot.Get<bool>());
}
