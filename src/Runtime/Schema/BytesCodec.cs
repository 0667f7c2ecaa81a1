using System.Buffers.Text;

namespace MultipartGen.Schema;

/// <summary>Base64. Either alphabet is read, with or without padding; the schema's is written.</summary>
sealed class BytesCodec(bool urlSafe) : ScalarCodec
{
    public static readonly BytesCodec Standard = new(urlSafe: false);

    internal override string Expected => "base64 text";

    internal override Type DescribedType => typeof(byte[]);

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        using var buffer = new ByteBuffer();
        var decoder = new Base64Decoder();
        if (!decoder.Decode(text, buffer) || !decoder.Finish(buffer))
            return false;
        slot.Set(buffer.Span.ToArray());
        return true;
    }

    public override ReadOnlySpan<byte> RestorePluses(ReadOnlySpan<byte> text)
    {
        if (!text.Contains((byte)' '))
            return text;
        var restored = text.ToArray();
        restored.AsSpan().Replace((byte)' ', (byte)'+');
        return restored;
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
