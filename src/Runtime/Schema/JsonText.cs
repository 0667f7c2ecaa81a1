using System.Text.Encodings.Web;

namespace MultipartGen.Schema;

/// <summary>Reads and writes whole JSON documents.</summary>
static class JsonText
{
    public const long StepsPerByte = 200;

    /// <summary>For text whose depth has been checked, or that is our own.</summary>
    public const int DeepestDocument = 1000;

    static readonly JsonWriterOptions WriterOptions = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    [ThreadStatic]
    static Utf8JsonWriter? idleWriter;

    /// <summary>Reads a document that is known to be valid UTF-8.</summary>
    public static bool Read(ReadOnlySpan<byte> json, Field field, ref Slot slot, CodecContext context)
    {
        // The context must be able to look back at the text, and cannot hold a span.
        var copy = ArrayPool<byte>.Shared.Rent(json.Length);
        json.CopyTo(copy);
        var valid = ReadInPlace(copy.AsMemory(0, json.Length), field, ref slot, context);
        ArrayPool<byte>.Shared.Return(copy);
        return valid;
    }

    /// <inheritdoc cref="Read"/>
    public static bool ReadInPlace(ReadOnlyMemory<byte> json, Field field, ref Slot slot, CodecContext context)
    {
        context.Allow(json.Length * StepsPerByte);
        if (HasLoneSurrogate(json.Span))
        {
            context.IsMalformed = true;
            return context.Fail("The JSON holds half of a surrogate pair, which is not text.");
        }

        var checkpoint = context.Save();
        var outer = context.BeginJson(json);
        var maxDepth = context.Mode.Settings.MaxDepth;
        var reader = new Utf8JsonReader(json.Span, new JsonReaderOptions { MaxDepth = maxDepth });
        try
        {
            reader.Read();
            var valid = field.ReadJson(ref reader, ref slot, context);
            // The second read throws for whatever follows the value.
            if (valid || context.Repairs)
                reader.Read();
            return valid;
        }
        catch (JsonException)
        {
            context.Restore(checkpoint);
            context.IsMalformed = true;
            slot = default;
            return !context.GivesUp && context.Fail(JsonSyntax.WhyUnreadable(json.Span, field.Codec.Expected, maxDepth));
        }
        finally
        {
            context.Json = outer;
        }
    }

    public static void Write(IBufferWriter<byte> output, Codec codec, in Slot slot, CodecContext context)
    {
        var writer = idleWriter ?? new Utf8JsonWriter(output, WriterOptions);
        idleWriter = null;
        writer.Reset(output);
        if (slot.HasValue)
            codec.WriteJson(writer, slot, context);
        else
            writer.WriteNullValue();
        writer.Flush();
        idleWriter = writer;
    }

    /// <summary>A value with nothing left out.</summary>
    public static JsonElement ToElement(Codec codec, in Slot slot)
    {
        using var buffer = new ByteBuffer();
        using var context = CodecContext.ForWriting(Direction.Neither);
        Write(buffer, codec, slot, context);
        return Parse(buffer.Memory);
    }

    public static JsonElement Parse(ReadOnlySpan<byte> json) => Parse(json.ToArray().AsMemory());

    public static JsonElement Parse(ReadOnlyMemory<byte> json)
    {
        using var document = JsonDocument.Parse(json, new JsonDocumentOptions { MaxDepth = DeepestDocument });
        return document.RootElement.Clone();
    }

    /// <summary>The bytes of the current string or member name.</summary>
    public static ReadOnlySpan<byte> Unescaped(scoped ref Utf8JsonReader reader)
    {
        if (!reader.ValueIsEscaped && !reader.HasValueSequence)
            return reader.ValueSpan;
        var bytes = new byte[reader.HasValueSequence ? reader.ValueSequence.Length : reader.ValueSpan.Length];
        return bytes.AsSpan(0, reader.CopyString(bytes));
    }

    public static ReadOnlySpan<byte> Raw(scoped ref Utf8JsonReader reader) =>
        reader.HasValueSequence ? reader.ValueSequence.ToArray() : reader.ValueSpan;

    public static string Describe(ref Utf8JsonReader reader) =>
        reader.TokenType switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "an array",
            JsonTokenType.String => $"the string '{Utf8Text.Excerpt(Raw(ref reader))}'",
            _ => Utf8Text.Excerpt(Raw(ref reader)),
        };

    // System.Text.Json finds these only when a string is decoded, which for a JsonElement is too late for a 400.
    static bool HasLoneSurrogate(ReadOnlySpan<byte> json)
    {
        const int EscapeLength = 6;
        while (json.IndexOf((byte)'\\') is >= 0 and var at)
        {
            json = json[at..];
            var isPair = IsEscapeOf(json, 0xD8, 0xDB) && IsEscapeOf(json[EscapeLength..], 0xDC, 0xDF);
            if (!isPair && IsEscapeOf(json, 0xD8, 0xDF))
                return true;
            json = json[Math.Min(isPair ? 2 * EscapeLength : 2, json.Length)..];
        }

        return false;
    }

    /// <summary>Whether the text begins with the escape of a UTF-16 unit whose high byte is in a range.</summary>
    static bool IsEscapeOf(ReadOnlySpan<byte> text, byte lowest, byte highest) =>
        text is [(byte)'\\', (byte)'u', _, _, _, _, ..] && Utf8Text.TryReadHex(text[2..], out var high) && high >= lowest && high <= highest;
}
