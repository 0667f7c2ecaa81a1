namespace MultipartGen.Schema;

/// <summary>A value that only a whole body can be, and that has no JSON form.</summary>
abstract class BodyOnlyCodec : Codec
{
    internal override bool Accepts(JsonTokenType token) => false;

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context) =>
        Mismatch(ref reader, context);

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) =>
        throw new NotSupportedException($"JSON cannot hold {Expected}.");
}
