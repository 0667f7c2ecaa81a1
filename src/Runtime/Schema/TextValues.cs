namespace MultipartGen.Schema;

/// <summary>What text means where it has no type of its own: in a form, a parameter, a header or XML.</summary>
static class TextValues
{
    /// <summary>Whether trimmed text says "no value". JavaScript writes undefined for a variable that has none.</summary>
    public static bool IsBlank(ReadOnlySpan<byte> trimmed) => trimmed.IsEmpty || trimmed.SequenceEqual("undefined"u8);

    /// <summary>Reads a scalar. Blank text leaves the slot absent, unless the type has that very text as a value.</summary>
    public static bool Read(ScalarCodec scalar, ReadOnlySpan<byte> text, Field field, ref Slot slot, CodecContext context)
    {
        if (scalar.IsFreeText)
            return scalar.ReadText(text, field, ref slot, context);
        // Before trimming, since base64 can begin or end with a plus.
        if (context.SpaceMayBePlus)
            text = scalar.RestorePluses(text);
        var trimmed = Utf8Text.Trim(text);
        var isBlank = IsBlank(trimmed);
        if ((isBlank || trimmed.Length != text.Length) && scalar.Lists(text))
            return scalar.ReadText(text, field, ref slot, context);
        return isBlank || scalar.ReadText(trimmed, field, ref slot, context);
    }

    /// <summary>Whether a scalar, or any variant of a union, has the text as a value though it is blank.</summary>
    public static bool Keeps(Codec codec, ReadOnlySpan<byte> blank) =>
        codec is ScalarCodec { IsFreeText: true } || Names(codec, blank) || AnyVariant(codec, blank, Keeps);

    /// <summary>Orders a union's variants: first one that names blank text as a value, and last those that would not keep the text.</summary>
    public static int Standing(Codec codec, ReadOnlySpan<byte> text, CodecContext context)
    {
        var trimmed = Utf8Text.Trim(text);
        if (!IsBlank(trimmed))
            return codec is ScalarCodec scalar && AltersNumber(scalar, trimmed, context) ? 1 : 0;
        if (Names(codec, text))
            return -1;
        return codec is ScalarCodec { IsFreeText: false } ? 1 : 0;
    }

    static bool Names(Codec codec, ReadOnlySpan<byte> text) =>
        codec is ScalarCodec scalar ? scalar.Lists(text) : AnyVariant(codec, text, Names);

    static bool AnyVariant(Codec codec, ReadOnlySpan<byte> text, Test test)
    {
        foreach (var variant in (codec as UnionCodec)?.Variants ?? [])
            if (test(variant.Codec, text))
                return true;
        return false;
    }

    /// <summary>Whether a number would lose some of the text, as it does of 007, +1, 1.50 and an id with too many digits.</summary>
    static bool AltersNumber(ScalarCodec scalar, ReadOnlySpan<byte> text, CodecContext context)
    {
        Slot number = default;
        if (!scalar.Accepts(JsonTokenType.Number) || !scalar.TryParse(text, ref number, context))
            return false;
        using var written = new ByteBuffer();
        scalar.Format(number, written);
        if (written.Span.SequenceEqual(text))
            return false;
        // A double writes 0.00001 with an exponent, but has lost nothing of it.
        var isSame =
            IsPlainNumber(text)
            && ExactNumber.TryParse(text, out var sent)
            && ExactNumber.TryParse(written.Span, out var kept)
            && sent.CompareTo(kept) == 0;
        return !isSame;
    }

    /// <summary>Whether a number has no plus, no exponent and no idle zero.</summary>
    static bool IsPlainNumber(ReadOnlySpan<byte> text)
    {
        var digits = text is [(byte)'-', .. var unsigned] ? unsigned : text;
        if (digits.ContainsAny("+eE"u8) || digits is [] or [(byte)'.', ..] or [(byte)'0'] or [(byte)'0', not (byte)'.', ..])
            return false;
        return !digits.Contains((byte)'.') || digits[^1] is not ((byte)'0' or (byte)'.');
    }

    delegate bool Test(Codec codec, ReadOnlySpan<byte> text);
}
