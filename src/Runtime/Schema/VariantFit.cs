namespace MultipartGen.Schema;

/// <summary>How closely a JSON value that matches no variant of a union comes to one. It looks one object deep, so that it takes no search.</summary>
/// <param name="Score">Above zero when more speaks for the variant than against it.</param>
/// <param name="IsRelated">Whether the value has anything in common with the variant.</param>
/// <param name="IsContradicted">Whether a member that names the variant, such as a constant <c>type</c>, names another.</param>
readonly record struct VariantFit(int Score, bool IsRelated, bool IsContradicted = false)
{
    const int ForMark = 4,
        ForFittingValue = 2,
        ForKnownName = 1,
        ForForgivableGap = -1,
        ForGap = -2;

    const int MostItems = 16;

    /// <summary>The variants that can begin as the value does, the closest first, and else in the schema's order.</summary>
    public static List<(int Index, VariantFit Fit)> Rank(UnionCodec union, in Utf8JsonReader value, CodecContext context)
    {
        var fits = new List<(int Index, VariantFit Fit)>();
        for (var index = 0; index < union.Variants.Length; index++)
        {
            if (union.Variants[index].Codec.Accepts(value.TokenType))
                fits.Add((index, Of(union.Variants[index], value, union.Schema.Discriminator, context)));
        }

        return [.. fits.OrderBy(entry => entry.Fit.IsContradicted).ThenByDescending(entry => entry.Fit.Score)];
    }

    static VariantFit Of(Field field, in Utf8JsonReader value, string? discriminator, CodecContext context)
    {
        if (!field.Codec.Accepts(value.TokenType))
            return new(ForGap, IsRelated: false);
        return field.Codec switch
        {
            ObjectCodec model => OfObject(model, field.Tags, value, discriminator, context),
            ListCodec list => OfItems(list, value, context),
            UnionCodec union => Rank(union, value, context)[0].Fit,
            _ when Reads(field, value, isStrict: false, context) => new(ForKnownName, IsRelated: true),
            _ => default,
        };
    }

    static VariantFit OfItems(ListCodec list, Utf8JsonReader reader, CodecContext context)
    {
        VariantFit sum = default;
        for (var count = 0; count < MostItems && reader.Read() && reader.TokenType != JsonTokenType.EndArray; count++)
        {
            sum = sum.Plus(Of(list.Items, reader, null, context));
            reader.Skip();
        }

        return sum;
    }

    static VariantFit OfObject(ObjectCodec model, string[]? tags, Utf8JsonReader reader, string? discriminator, CodecContext context)
    {
        var fields = model.Schema.Fields;
        var isPresent = new bool[fields.All.Length];
        VariantFit sum = default;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var index = fields.IndexOf(JsonText.Unescaped(ref reader));
            var isTag = discriminator is not null && reader.ValueTextEquals(discriminator);
            reader.Read();
            if (isTag)
                sum = sum.Plus(OfTag(tags, reader));
            else if (index >= 0)
                sum = sum.Plus(OfMember(fields.All[index], reader, context));
            else
                sum = sum.Plus(OfOtherMember(model, reader));
            if (index >= 0)
                isPresent[index] = true;
            reader.Skip();
        }

        var gaps = fields.All.Where((field, index) => !isPresent[index] && field.IsRequired(context.Mode.Direction));
        return sum.Plus(new(gaps.Sum(field => Tolerance.CanHoldNothing(field) ? ForForgivableGap : ForGap), IsRelated: false));
    }

    static VariantFit OfTag(string[]? tags, in Utf8JsonReader value) =>
        value.TokenType == JsonTokenType.String && tags?.Contains(value.GetString()) == true ? new(ForMark, IsRelated: true) : default;

    static VariantFit OfMember(Field member, in Utf8JsonReader value, CodecContext context)
    {
        var fits = Reads(member, value, isStrict: true, context);
        // A constant is an enum of one value, or a string with a rule.
        var isMark = value.TokenType == JsonTokenType.String && member.Scalar is { } scalar && (scalar.OnlyValue is not null || member.Rule is not null);
        if (isMark)
            return fits ? new(ForMark, IsRelated: true) : new(0, IsRelated: false, IsContradicted: true);
        return new(fits ? ForFittingValue : ForKnownName, IsRelated: true);
    }

    static VariantFit OfOtherMember(ObjectCodec model, in Utf8JsonReader value)
    {
        if (model.Schema.Closed)
            return new(ForForgivableGap, IsRelated: false);
        var isTyped = !model.Others.Values.IsUntyped;
        return isTyped && model.Others.Values.Codec.Accepts(value.TokenType) ? new(ForKnownName, IsRelated: true) : default;
    }

    /// <summary>Whether a value reads as a field with nothing forgiven, and with or without its constraints.</summary>
    static bool Reads(Field field, Utf8JsonReader reader, bool isStrict, CodecContext context)
    {
        Slot unused = default;
        using var attempt = new Attempt(context, context.Mode with { Strict = isStrict, Deviations = null });
        return field.ReadJson(ref reader, ref unused, context);
    }

    VariantFit Plus(VariantFit other) => new(Score + other.Score, IsRelated || other.IsRelated, IsContradicted || other.IsContradicted);
}
