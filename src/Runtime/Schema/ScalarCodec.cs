namespace MultipartGen.Schema;

/// <summary>A value that is one piece of text. Its parser serves JSON, XML, forms, parameters and headers alike.</summary>
abstract class ScalarCodec : Codec
{
    /// <summary>Whether any text is a value, so that it is never trimmed, split or taken for absent.</summary>
    public bool IsFreeText { get; protected init; }

    /// <summary>Whether this is a <see cref="FileCodec"/>.</summary>
    public bool IsFile { get; protected init; }

    /// <summary>Whether a comma can be part of a value.</summary>
    public virtual bool HoldsCommas => IsFreeText;

    /// <summary>Whether the text is a value just as it is, though it may be blank, padded or the word null.</summary>
    internal virtual bool Lists(ReadOnlySpan<byte> text) => false;

    /// <summary>The text of an enum that has just one value.</summary>
    public virtual string? OnlyValue => null;

    /// <summary>False for a number that was cast to an enum which has no such member.</summary>
    public virtual bool IsDefined(in Slot slot) => true;

    internal override Type DescribedType => typeof(string);

    public abstract bool TryParse(ReadOnlySpan<byte> text, ref Slot slot, CodecContext context);

    public abstract void Format(in Slot slot, ByteBuffer output);

    /// <summary>Puts a plus back wherever this type has one and no space, since URL encoding turns a bare plus into a space.</summary>
    public virtual ReadOnlySpan<byte> RestorePluses(ReadOnlySpan<byte> text) => text;

    public string Format(in Slot slot)
    {
        using var buffer = new ByteBuffer();
        Format(slot, buffer);
        return buffer.ToString();
    }

    public bool ReadText(ReadOnlySpan<byte> text, Field field, ref Slot slot, CodecContext context)
    {
        if (!TryParse(text, ref slot, context))
            return !context.GivesUp && context.Fail($"Expected {Expected}, but got '{Utf8Text.Excerpt(text)}'.");
        return field.Limits is not { } limits || !context.Mode.Strict || Check(limits, text, slot, context);
    }

    internal override bool Accepts(JsonTokenType token) => token == JsonTokenType.String;

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        if (!Accepts(reader.TokenType))
            return Mismatch(ref reader, context);
        var text = reader.TokenType == JsonTokenType.String ? JsonText.Unescaped(ref reader) : JsonText.Raw(ref reader);
        return ReadText(context.SpaceMayBePlus ? RestorePluses(text) : text, field, ref slot, context);
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context) => writer.WriteStringValue(Format(slot));

    protected virtual bool Check(Constraints limits, ReadOnlySpan<byte> text, in Slot slot, CodecContext context) =>
        limits.CheckText(text, context);

    protected static void FormatInvariant<T>(T value, ByteBuffer output, ReadOnlySpan<char> format = default)
        where T : IUtf8SpanFormattable
    {
        value.TryFormat(output.GetSpan(64), out var written, format, CultureInfo.InvariantCulture);
        output.Advance(written);
    }
}
