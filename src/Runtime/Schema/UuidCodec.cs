using System.Buffers.Text;

namespace MultipartGen.Schema;

sealed class UuidCodec : ScalarCodec
{
    internal override string Expected => "a UUID";

    internal override Type DescribedType => typeof(Guid);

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
