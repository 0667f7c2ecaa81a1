namespace MultipartGen.Schema;

/// <summary>Any JSON value, as a <see cref="JsonElement"/>.</summary>
class AnyCodec : Codec
{
    public static readonly AnyCodec Instance = new();

    internal override string Expected => "a value";

    internal override bool Accepts(JsonTokenType token) => true;

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        context.Keep(Weights.Document);
        slot.Set(context.Json.Text.IsEmpty ? JsonElement.ParseValue(ref reader) : JsonText.Parse(Take(ref reader, context)));
        return true;
    }

    /// <summary>Passes over a value and gives its text. It is weighed here, before anything is built of it.</summary>
    public static ReadOnlyMemory<byte> Take(scoped ref Utf8JsonReader reader, CodecContext context)
    {
        var start = (int)reader.TokenStartIndex;
        var depth = reader.CurrentDepth;
        var tokens = 1L;
        if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
            while (reader.Read() && reader.CurrentDepth > depth)
                tokens++;
        var text = context.Json.Text[start..(int)reader.BytesConsumed];
        context.Keep(text.Length + tokens * Weights.Token);
        return text;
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
