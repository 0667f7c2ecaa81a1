namespace MultipartGen.Schema;

/// <summary>A oneOf, an anyOf or a discriminated hierarchy.</summary>
abstract partial class UnionCodec : Codec
{
    UnionSchema? schema;

    public UnionSchema Schema => schema ??= Describe();

    public Field[] Variants => Schema.Variants;

    internal override string Expected =>
        "one of " + string.Join(", ", Variants.Take(10).Select(variant => variant.Name)) + (Variants.Length > 10 ? ", ..." : "");

    /// <summary>Gives the field of the case and its value.</summary>
    public Field Unwrap(in Slot union, out Slot value)
    {
        value = default;
        var index = Split(union.Reference!, ref value);
        return FieldOf(index);
    }

    public (string Name, string Value)? TagOf(Field variant) =>
        Schema.Discriminator is { } name && variant.Tags is [var tag, ..] ? (name, tag) : null;

    /// <summary>Chooses a variant for a form or XML. JSON has the same steps, over a reader that no delegate can hold.</summary>
    public bool Choose(
        object source,
        string? tag,
        IEnumerable<int> candidates,
        bool isText,
        VariantReader read,
        ref Slot slot,
        CodecContext context
    )
    {
        if (context.IsTolerant && context.Probing == 0)
            return ChooseTolerantly(source, tag, [.. candidates], isText, read, ref slot, context);
        // What was tried for an earlier value is of no more use.
        if (context.Probing == 0)
            context.Unions = null;
        var memo = context.Unions ??= new(context);
        var place = new UnionMemo.Place(this, source, 0, 0, context.Mode.Strict);
        if (!memo.TryRecall(place, out var chosen))
        {
            var steps = context.Steps;
            var kept = context.Kept;
            context.Spend(1);
            // One entry is also an array of one, so a union that holds arrays of itself would be offered it without end.
            memo.Open(place);
            chosen = ReadFirstFit(Narrow(candidates, tag, isText, context), Schema.Exclusive && !isText, read, context);
            memo.Close(place, chosen, steps, kept);
        }

        slot = chosen ?? default;
        return chosen is not null;
    }

    internal override bool Accepts(JsonTokenType token) => Array.Exists(Variants, variant => variant.Codec.Accepts(token));

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        context.Spend(1);
        if (context.Probing == 0)
        {
            context.Unions = null;
            return ReadVariant(ref reader, ref slot, context);
        }

        var memo = context.Unions ??= new(context);
        var place = new UnionMemo.Place(this, null, context.Json.Number, reader.TokenStartIndex, context.Mode.Strict);
        if (memo.TryRecall(place, out var chosen))
        {
            reader.Skip();
            slot = chosen ?? default;
            return slot.HasValue;
        }

        var steps = context.Steps;
        var kept = context.Kept;
        var valid = ReadVariant(ref reader, ref slot, context);
        memo.Close(place, valid ? slot : null, steps, kept);
        return valid;
    }

    internal override void WriteJson(Utf8JsonWriter writer, in Slot slot, CodecContext context)
    {
        var variant = Unwrap(slot, out var value);
        if (variant.Codec is ObjectCodec model && value.HasValue)
            model.WriteJson(writer, value, context, TagOf(variant));
        else
            variant.WriteJson(writer, value, context);
    }

    protected abstract UnionSchema Describe();

    protected abstract object Create(int index, Slot value);

    protected abstract int Split(object union, ref Slot value);

    public bool Wrap(int index, in Slot value, ref Slot slot, CodecContext context)
    {
        context.Keep(Weights.Case);
        if (value.State != SlotState.Absent)
            slot.Set(Create(index, value));
        return true;
    }

    /// <summary>A discriminator tells objects apart. It says nothing of bare text, where another variant can take that.</summary>
    int[] Narrow(IEnumerable<int> candidates, string? tag, bool isText, CodecContext context)
    {
        if (Schema.Discriminator is null)
            return [.. candidates];
        if (isText && tag is null && candidates.Where(index => Variants[index].Codec is not ObjectCodec).ToArray() is [_, ..] others)
            return others;
        return [Tagged(tag, context)];
    }

    Slot? ReadFirstFit(int[] tried, bool exclusive, VariantReader read, CodecContext context)
    {
        Slot value = default,
            slot = default;
        if (tried is [var only])
            return only >= 0 && read(Variants[only], ref value) && Wrap(only, value, ref slot, context) ? slot : null;

        var choice = new VariantChoice(exclusive, context);
        for (var at = 0; choice.Next(ref at, tried.Length); at++)
        {
            value = default;
            if (read(Variants[tried[at]], ref value))
                choice.Match(tried[at], value);
        }

        return choice.Finish(this, ref slot) ? slot : null;
    }

    bool ReadVariant(ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        if (context.IsTolerant)
            return ReadTolerantly(ref reader, ref slot, context);
        // The serializer keeps what it cannot place, so that a variant added later does not make a document unreadable.
        var forgiving = !context.Mode.Strict && context.Probing == 0;
        var start = reader;
        if (forgiving)
            context.Probing++;
        var valid = ReadAsDeclared(ref reader, ref slot, context);
        if (forgiving)
            context.Probing--;
        if (valid || !forgiving)
            return valid;
        reader = start;
        return ReadAs(Schema.Fallback, ref reader, ref slot, context);
    }

    bool ReadAsDeclared(ref Utf8JsonReader reader, ref Slot slot, CodecContext context) =>
        IsTagged(reader) ? ReadAs(Tagged(FindTag(reader), context), ref reader, ref slot, context) : ReadUntagged(ref reader, ref slot, context);

    bool ReadAs(int index, ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        Slot value = default;
        if (index >= 0)
            return FieldOf(index).ReadJson(ref reader, ref value, context) && Wrap(index, value, ref slot, context);
        reader.Skip();
        return false;
    }

    bool ReadUntagged(ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        var candidates = 0;
        var last = -1;
        for (var index = 0; index < Variants.Length; index++)
            if (Variants[index].Codec.Accepts(reader.TokenType))
            {
                candidates = candidates + 1;
                last = index;
            }
        if (candidates == 0)
            return Mismatch(ref reader, context);
        // With one candidate, its own faults say more than "no match".
        if (candidates == 1)
            return ReadAs(last, ref reader, ref slot, context);

        var start = reader;
        var choice = new VariantChoice(Schema.Exclusive, context) { InsistsOnConstraints = context.Mode.Deviations is not null };
        for (var index = 0; choice.Next(ref index, Variants.Length); index++)
        {
            var attempt = start;
            Slot value = default;
            if (!Variants[index].Codec.Accepts(start.TokenType) || !Variants[index].ReadJson(ref attempt, ref value, context))
                continue;
            choice.Match(index, value);
            reader = attempt;
        }

        // After a match the reader stands at the value's last token, where this does nothing.
        reader.Skip();
        return choice.Finish(this, ref slot);
    }

    string? FindTag(Utf8JsonReader reader)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var found = reader.ValueTextEquals(Schema.Discriminator);
            reader.Read();
            if (found)
                return reader.TokenType == JsonTokenType.String ? reader.GetString() : Encoding.UTF8.GetString(JsonText.Raw(ref reader));
            reader.Skip();
        }

        return null;
    }

    int Tagged(string? tag, CodecContext context)
    {
        var untagged = -1;
        for (var index = 0; index < Variants.Length; index++)
        {
            if (Variants[index].Tags is not { } tags)
                untagged = index;
            else if (Array.IndexOf(tags, tag) >= 0)
                return index;
        }

        // A variant with no tags is the spec's default mapping.
        if (untagged >= 0 || context.GivesUp)
            return untagged;
        var known = string.Join(", ", Variants.SelectMany(variant => variant.Tags!).Take(20).Select(value => $"'{value}'"));
        context.FailAt(
            Schema.Discriminator!,
            tag is null
                ? $"Required, but missing. Expected one of {known}."
                : $"Expected one of {known}, but got '{Utf8Text.Excerpt(tag)}'."
        );
        return -1;
    }
}
