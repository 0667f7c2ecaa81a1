namespace MultipartGen.Schema;

/// <summary>Finds the variant of a union that one member of a value stands for.</summary>
sealed class VariantTags(UnionSchema schema)
{
    const int MostListed = 20;

    int? implied;

    /// <summary>The text of a member of the object at which the reader stands.</summary>
    public static string? Find(Utf8JsonReader reader, string member)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var found = reader.ValueTextEquals(member);
            reader.Read();
            if (found)
                return reader.TokenType == JsonTokenType.String ? reader.GetString() : Encoding.UTF8.GetString(JsonText.Raw(ref reader));
            reader.Skip();
        }

        return null;
    }

    /// <summary>The variant that a discriminator's value chooses, else -1 with a fault.</summary>
    public int Choose(string? tag, CodecContext context)
    {
        var index = Owner(tag);
        // A variant with no tags is the spec's default mapping.
        if (index < 0)
            index = Array.FindLastIndex(schema.Variants, variant => variant.Tags is null);
        if (index < 0 && tag is null)
            index = implied ??= FindImplied();
        if (index < 0)
            Refuse(tag, context);
        return index;
    }

    /// <summary>The variant that has a tag, else -1.</summary>
    public int Owner(string? tag)
    {
        var variants = schema.Variants;
        for (var index = 0; index < variants.Length; index++)
            if (variants[index].Tags is { } tags && Array.IndexOf(tags, tag) >= 0)
                return index;
        return -1;
    }

    /// <summary>Whether only a variant that has a tag can take an object.</summary>
    public bool CoverAllObjects() =>
        Array.TrueForAll(schema.Variants, variant => variant.Tags is not null || !variant.Codec.Accepts(JsonTokenType.StartObject));

    public bool Refuse(string? tag, CodecContext context)
    {
        if (context.GivesUp)
            return false;
        var known = string.Join(", ", schema.Variants.SelectMany(variant => variant.Tags ?? []).Take(MostListed).Select(value => $"'{value}'"));
        return context.FailAt(
            schema.TagMember!,
            tag is null
                ? $"Required, but missing. Expected one of {known}."
                : $"Expected one of {known}, but got '{Utf8Text.Excerpt(tag)}'."
        );
    }

    /// <summary>The one variant whose discriminator may be left out, and is then its own tag.</summary>
    int FindImplied()
    {
        var found = Array.FindAll(schema.Variants, variant => DefaultsOf(variant.Codec, []).Any(variant.Tags!.Contains));
        return found is [var only] ? Array.IndexOf(schema.Variants, only) : -1;
    }

    IEnumerable<string> DefaultsOf(Codec codec, HashSet<Codec> seen)
    {
        if (codec is UnionCodec union && seen.Add(union))
            return union.Variants.SelectMany(variant => DefaultsOf(variant.Codec, seen));
        var fields = (codec as ObjectCodec)?.Schema.Fields.All ?? [];
        if (Array.Find(fields, field => field.Name == schema.Discriminator) is not { Required: false, Default: { } json })
            return [];
        var value = JsonText.Parse(Encoding.UTF8.GetBytes(json).AsSpan());
        return [value.ValueKind == JsonValueKind.String ? value.GetString()! : json];
    }
}
