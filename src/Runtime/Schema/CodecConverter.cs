using System.Text.Json.Serialization;

namespace MultipartGen.CompilerServices;

/// <summary>Lets <see cref="JsonSerializer"/> use a codec. It parses as a client does, and enforces no constraints.</summary>
/// <param name="codec">The codec of <typeparamref name="T"/>.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CodecConverter<T>(Codec codec) : JsonConverter<T>
{
    readonly Field root = new(codec);

    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Neither));
        context.Root = root;
        Slot slot = default;
        try
        {
            // Of a stream, the serializer has buffered this whole value, but a reader over it refuses to skip.
            if (reader.IsFinalBlock)
                root.ReadJson(ref reader, ref slot, context);
            else
                ReadCopy(ref reader, ref slot, context);
            context.ThrowIfFaulted();
            return slot.Get<T>();
        }
        catch (BindingException exception)
        {
            throw new JsonException(exception.Message, exception);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        using var context = CodecContext.ForWriting(Direction.Neither);
        root.WriteJson(writer, Slot.Of(value), context);
    }

    /// <inheritdoc/>
    public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (root.Codec is not ScalarCodec scalar)
            return base.ReadAsPropertyName(ref reader, typeToConvert, options);
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Neither));
        Slot slot = default;
        return scalar.TryParse(JsonText.Unescaped(ref reader), ref slot, context)
            ? slot.Get<T>()
            : throw new JsonException($"Expected {scalar.Expected}.");
    }

    /// <inheritdoc/>
    public override void WriteAsPropertyName(
        Utf8JsonWriter writer,
        [System.Diagnostics.CodeAnalysis.DisallowNull] T value,
        JsonSerializerOptions options
    )
    {
        if (root.Codec is ScalarCodec scalar)
            writer.WritePropertyName(scalar.Format(Slot.Of(value)));
        else
            base.WriteAsPropertyName(writer, value, options);
    }

    void ReadCopy(ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        using var copy = new ByteBuffer();
        JsonText.Write(copy, AnyCodec.Instance, Slot.Of(JsonElement.ParseValue(ref reader)), context);
        JsonText.Read(copy.Span, root, ref slot, context);
    }
}
