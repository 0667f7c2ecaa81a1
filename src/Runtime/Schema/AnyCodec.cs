namespace MultipartGen.Schema;

/// <summary>Any JSON value, as a <see cref="JsonElement"/>.</summary>
class AnyCodec : Codec
{
    public static readonly AnyCodec Instance = new();

    internal override string Expected => "a value";

    internal override bool Accepts(JsonTokenType token) => true;

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        slot.Set(JsonElement.ParseValue(ref reader));
        return true;
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        var element = slot.Get<JsonElement>();
        if (element.ValueKind == JsonValueKind.Undefined)
            writer.WriteNullValue();
        else
            element.WriteTo(writer);
    }
}
