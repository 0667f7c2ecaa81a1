namespace MultipartGen.Forms;

/// <summary>Says whether a union's string, sent as plain text, would arrive as something else.</summary>
static class UnionText
{
    public static bool ReadsAsOther(Field union, string text)
    {
        var word = text.Trim();
        if (union.Nullable && word == "null")
            return true;
        if (word.ToUpperInvariant() is "TRUE" or "FALSE" or "ON" or "OFF" or "1" or "0" && union.Codec.Accepts(JsonTokenType.True))
            return true;
        if (word is ['{', ..])
            return union.Codec.Accepts(JsonTokenType.StartObject);
        if (word is ['[', ..])
            return union.Codec.Accepts(JsonTokenType.StartArray);
        return TakesNumbers(union.Codec) && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number);
    }

    // One part is also an array of one.
    static bool TakesNumbers(Codec codec) =>
        codec switch
        {
            UnionCodec union => Array.Exists(union.Variants, variant => TakesNumbers(variant.Codec)),
            ListCodec list => list.Items.Codec.Accepts(JsonTokenType.Number),
            _ => codec.Accepts(JsonTokenType.Number),
        };
}
