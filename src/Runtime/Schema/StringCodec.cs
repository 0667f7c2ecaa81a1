namespace MultipartGen.Schema;

sealed class StringCodec : ScalarCodec
{
    public static readonly StringCodec Instance = new();

    StringCodec() => IsFreeText = true;

    internal override string Expected => "a string";

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        slot.Set(Encoding.UTF8.GetString(text));
        return true;
    }

    public override void Format(in Slot slot, ByteBuffer output) => output.Append(slot.Get<string>());

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        if (reader.TokenType != JsonTokenType.String)
            return Mismatch(ref reader, context);
        if (field.Limits is { } limits && context.Mode.Strict && !limits.CheckText(JsonText.Unescaped(ref reader), context))
            return false;
        context.Keep(Weights.Text(reader.ValueSpan.Length));
        slot.Set(reader.GetString());
        return true;
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) =>
        writer.WriteStringValue(slot.Get<string>());
}
