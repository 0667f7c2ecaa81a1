namespace MultipartGen.Bodies;

/// <summary>One event of a text/event-stream, gathered from its lines. The platform's parser has no limit on an event's size.</summary>
sealed class ServerSentEvent : IDisposable
{
    readonly ByteBuffer data = new();
    string? type,
        id;
    long? retry;
    bool holdsEndMarker;

    public int Size => data.Length;

    /// <summary>Whether a whole event is still to be taken, because an earlier one had to go first.</summary>
    public bool IsWaiting { get; private set; }

    /// <summary>Many streaming APIs close with this, and their specs leave it out.</summary>
    static ReadOnlySpan<byte> EndMarker => "[DONE]"u8;

    public static void Write(ByteBuffer output, Field items, BodyFormat format, in Slot item, CodecContext context)
    {
        using var json = new ByteBuffer();
        JsonText.Write(json, items.Codec, item, context);
        var value = JsonText.Parse(json.Memory);
        if (format == BodyFormat.EventData)
            WriteData(output, items.Codec is ScalarCodec ? TextOf(value) : value.GetRawText());
        else
            foreach (var member in value.EnumerateObject())
                WriteField(output, member);
        output.Append("\n"u8);
    }

    /// <summary>Takes a line. True when it completes an event.</summary>
    public bool Add(ReadOnlySpan<byte> line)
    {
        if (line.IsEmpty)
        {
            if (data.Length == 0)
                type = null;
            return data.Length > 0;
        }

        var colon = line.IndexOf((byte)':');
        var name = colon < 0 ? line : line[..colon];
        var value = colon < 0 ? [] : line[(colon + 1)..];
        if (value is [(byte)' ', ..])
            value = value[1..];
        if (name.SequenceEqual("data"u8))
        {
            data.Append(value);
            data.Append("\n"u8);
        }
        else if (name.SequenceEqual("event"u8))
            type = Encoding.UTF8.GetString(value);
        else if (name.SequenceEqual("id"u8))
            id = Encoding.UTF8.GetString(value);
        else if (name.SequenceEqual("retry"u8) && long.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out var delay))
            retry = delay;
        return false;
    }

    /// <summary>Whether an event is lost when the stream ends with this unfinished line.</summary>
    public bool IsCutBy(ReadOnlySpan<byte> line)
    {
        if (!line.IsEmpty)
            Add(line);
        return data.Length > 0 && !data.Span[..^1].SequenceEqual(EndMarker);
    }

    public void Take(Field items, BodyFormat format, ref Slot item, CodecContext context)
    {
        var scalar = format == BodyFormat.EventData ? items.Scalar : null;
        IsWaiting = holdsEndMarker;
        if (holdsEndMarker)
        {
            // More has come, so the marker was a string like any other.
            holdsEndMarker = false;
            ReadText(EndMarker, items, ref item, context);
            return;
        }

        var text = data.Span[..^1];
        if (format == BodyFormat.Events)
            ReadWhole(text, items, ref item, context);
        else if (text.SequenceEqual(EndMarker) && scalar?.Lists(text) != true)
            holdsEndMarker = scalar is { IsFreeText: true };
        else if (scalar is not null)
            ReadText(text, items, ref item, context);
        else
            JsonText.Read(text, items, ref item, context);
        data.Length = 0;
        type = null;
        id = null;
        retry = null;
    }

    public void Dispose() => data.Dispose();

    static void ReadText(ReadOnlySpan<byte> text, Field items, ref Slot item, CodecContext context)
    {
        if (items.Scalar!.ReadText(text, items, ref item, context))
            items.CheckRule(item, context);
    }

    void ReadWhole(ReadOnlySpan<byte> text, Field items, ref Slot item, CodecContext context)
    {
        // The data is a string or a JSON value, as the schema has it.
        Slot parsed = default;
        context.Allow(text.Length * JsonText.StepsPerByte);
        context.Probing++;
        var asText = Read(text, null, items, ref item, context);
        var isJson = !asText && JsonText.Read(text, MapCodec.Untyped.Values, ref parsed, context);
        context.Probing--;
        if (asText || text.SequenceEqual(EndMarker))
            return;
        // The event may have failed over another of its fields, which is no reason to lose its text.
        var keepsText = context.Repairs && TakesText(items);
        Read(text, isJson && !keepsText ? parsed.Get<JsonElement>() : null, items, ref item, context);
    }

    static bool TakesText(Field items) =>
        items.Codec is ObjectCodec { Schema.Fields: var fields } && fields.IndexOf("data") is >= 0 and var index && fields.All[index].Codec is StringCodec;

    bool Read(ReadOnlySpan<byte> text, JsonElement? parsed, Field items, ref Slot item, CodecContext context)
    {
        using var json = new ByteBuffer();
        using (var writer = new Utf8JsonWriter(json))
        {
            writer.WriteStartObject();
            if (type is not null)
                writer.WriteString("event", type);
            if (id is not null)
                writer.WriteString("id", id);
            if (retry is not null)
                writer.WriteNumber("retry", retry.Value);
            writer.WritePropertyName("data");
            if (parsed is { } value)
                value.WriteTo(writer);
            else
                writer.WriteStringValue(text);
            writer.WriteEndObject();
        }

        return JsonText.Read(json.Span, items, ref item, context);
    }

    static void WriteField(ByteBuffer output, JsonProperty member)
    {
        if (member.Value.ValueKind == JsonValueKind.Null)
            return;
        if (member.Name == "data")
            WriteData(output, TextOf(member.Value));
        else
            output.Append($"{HeaderText.CheckName(member.Name)}: {HeaderText.CheckValue(member.Name, TextOf(member.Value))}\n");
    }

    static void WriteData(ByteBuffer output, string text)
    {
        foreach (var line in text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None))
            output.Append($"data: {line}\n");
    }

    static string TextOf(JsonElement value) => value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();
}
