using System.Text.Encodings.Web;

namespace MultipartGen.Schema;

/// <summary>Reads and writes whole JSON documents.</summary>
static class JsonText
{
    public const long StepsPerByte = 200;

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
        var checkpoint = context.Save();
        var options = new JsonReaderOptions { MaxDepth = context.Mode.Settings.MaxDepth };
        context.Allow(json.Length * StepsPerByte);
        context.DocumentNumber++;
        if (HasLoneSurrogate(json))
            return context.Fail("The JSON holds half of a surrogate pair, which is not text.");

        var reader = new Utf8JsonReader(json, options);
        try
        {
            reader.Read();
            // The second read finds whatever follows the value.
            return field.ReadJson(ref reader, ref slot, context) && !reader.Read();
        }
        catch (JsonException exception)
        {
            context.Restore(checkpoint);
            return !context.GivesUp
                && context.Fail(
                    IsTooDeep(json, options.MaxDepth)
                        ? FormattableString.Invariant($"The JSON is nested deeper than {options.MaxDepth} levels (MaxDepth).")
                        : FormattableString.Invariant(
                            $"Expected {field.Codec.Expected} as JSON, but the text is not valid JSON at line {exception.LineNumber + 1}, byte {exception.BytePositionInLine + 1}."
                        )
                );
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

    /// <summary>A value with nothing left out. For a rule, files are stand-ins.</summary>
    public static JsonElement ToElement(Codec codec, in Slot slot, bool forRule = true)
    {
        using var buffer = new ByteBuffer();
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Neither) with { Strict = forRule });
        Write(buffer, codec, slot, context);
        return Parse(buffer.Span);
    }

    public static JsonElement Parse(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = 1000 });
        return JsonElement.ParseValue(ref reader);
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

    // The exception does not tell excess depth from bad syntax.
    static bool IsTooDeep(ReadOnlySpan<byte> json, int maxDepth)
    {
        var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = maxDepth + 1 });
        try
        {
            while (reader.Read())
                if (reader.CurrentDepth == maxDepth && reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                    return true;
            return false;
        }
        catch (JsonException)
        {
            return false;
        }
    }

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
