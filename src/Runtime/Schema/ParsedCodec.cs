namespace MultipartGen.Schema;

/// <summary>A user's type that stands for a string, a number or a boolean, and parses its text.</summary>
sealed class ParsedCodec<T>(ScalarCodec wire, Func<string, (bool Parsed, T? Value)> parse, Func<T, string> format) : ScalarCodec
{
    internal override string Expected => $"{wire.Expected} that is a valid {typeof(T).Name}";

    public override bool HoldsCommas => wire.HoldsCommas;

    // To the schema this is a plain string, which may be that word.
    internal override Type DescribedType => wire.DescribedType;

    internal override bool Lists(ReadOnlySpan<byte> text) => wire.IsFreeText && text.SequenceEqual("undefined"u8);

    public override bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context)
    {
        Slot plain = default;
        if (!wire.TryParse(text, ref plain, context) || parse(Encoding.UTF8.GetString(text)) is not (true, var value))
            return false;
        // Boxed, because the generator cannot tell whether a user's type is a struct, and may ask for T or T? alike.
        slot.Set<object?>(value);
        return true;
    }

    public override ReadOnlySpan<byte> RestorePluses(ReadOnlySpan<byte> text) => wire.RestorePluses(text);

    public override void Format(in Slot slot, ByteBuffer output) => output.Append(format(slot.Get<T>()));

    internal override bool Accepts(JsonTokenType token) => wire.Accepts(token);

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        if (wire is BooleanCodec)
            writer.WriteBooleanValue(bool.Parse(Format(slot)));
        else if (wire.Accepts(JsonTokenType.Number))
            writer.WriteRawValue(Format(slot));
        else
            base.WriteJson(writer, slot, context);
    }

    protected override bool Check(Constraints limits, ReadOnlySpan<byte> text, in Slot slot, CodecContext context) =>
        wire.Accepts(JsonTokenType.Number) ? limits.CheckNumber(text, context) : limits.CheckText(text, context);
}
