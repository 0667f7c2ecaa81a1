using System.Buffers.Text;

namespace MultipartGen;

sealed class StringCodec : ScalarCodec
{
    internal override string Expected => "a string";

    public override bool IsFreeText => true;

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
        slot.Set(reader.GetString());
        return field.Limits is not { } limits || !context.Mode.Strict || limits.CheckText(JsonText.Unescaped(ref reader), context);
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) =>
        writer.WriteStringValue(slot.Get<string>());
}

sealed class BooleanCodec : ScalarCodec
{
    internal override string Expected => "a boolean (true or false)";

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

sealed class UuidCodec : ScalarCodec
{
    internal override string Expected => "a UUID";

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        var format = text.Length switch
        {
            32 => 'N',
            38 => 'B',
            _ => 'D',
        };
        if (!Utf8Parser.TryParse(text, out Guid value, out var used, format) || used != text.Length)
            return false;
        slot.Set(value);
        return true;
    }

    public override void Format(in Slot slot, ByteBuffer output) => FormatInvariant(slot.Get<Guid>(), output);

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) =>
        writer.WriteStringValue(slot.Get<Guid>());
}

/// <summary>Base64. Either alphabet is read, with or without padding; the schema's is written.</summary>
sealed class BytesCodec(bool urlSafe) : ScalarCodec
{
    internal override string Expected => "base64 text";

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        using var buffer = new ByteBuffer();
        var decoder = new Base64Decoder();
        if (!decoder.Decode(text, buffer) || !decoder.Finish(buffer))
            return false;
        slot.Set(buffer.Span.ToArray());
        return true;
    }

    public override void Format(in Slot slot, ByteBuffer output)
    {
        var bytes = slot.Get<byte[]>();
        var target = output.GetSpan(Base64.GetMaxEncodedToUtf8Length(bytes.Length));
        Base64.EncodeToUtf8(bytes, target, out _, out var written);
        output.Advance(written);
        if (!urlSafe)
            return;
        target[..written].Replace((byte)'+', (byte)'-');
        target[..written].Replace((byte)'/', (byte)'_');
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        if (urlSafe)
            base.WriteJson(writer, slot, context);
        else
            writer.WriteBase64StringValue(slot.Get<byte[]>());
    }
}
