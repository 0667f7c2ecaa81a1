using System.Text.Json.Serialization;

namespace MultipartGen.Schema;

/// <summary>A user's type that goes through the user's JSON converter.</summary>
sealed class ConvertedCodec<T>(JsonConverter<T> converter) : AnyCodec
{
    readonly JsonSerializerOptions options = new();

    internal override string Expected => $"a valid {typeof(T).Name}";

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        var copy = reader;
        reader.Skip();
        try
        {
            slot.Set<object?>(converter.Read(ref copy, typeof(T), options));
            if (slot.HasValue)
                return true;
        }
        catch (Exception exception)
            when (exception
                    is JsonException
                        or FormatException
                        or InvalidOperationException
                        or ArgumentException
                        or OverflowException
                        or KeyNotFoundException
            )
        {
            // These are how converters and the reader's getters say that the input does not fit.
        }

        return context.Fail($"Expected {Expected}.");
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) =>
        converter.Write(writer, slot.Get<T>(), options);
}
