namespace MultipartGen.Schema;

/// <summary>A oneOf, an anyOf or a discriminated hierarchy.</summary>
abstract partial class UnionCodec : Codec
{
    UnionSchema? schema;
    VariantTags? tags;

    public UnionSchema Schema => schema ??= Describe();

    public Field[] Variants => Schema.Variants;

    VariantTags Tags => tags ??= new(Schema);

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
    /// <param name="source">What is read, equal to another offer of the same.</param>
    /// <param name="tag">The value of <see cref="UnionSchema.TagMember"/>.</param>
    /// <param name="candidates">The variants to try, the preferred first.</param>
    /// <param name="isText">Whether the source is bare text.</param>
    /// <param name="read">Reads the source as one variant.</param>
    /// <param name="slot">Gets the union's value.</param>
    /// <param name="context">The read.</param>
    /// <param name="countNamed">How many of the source's members a variant names.</param>
    public bool Choose(
        object source,
        string? tag,
        IEnumerable<int> candidates,
        bool isText,
        VariantReader read,
        ref Slot slot,
        CodecContext context,
        Func<Field, int>? countNamed = null
    )
    {
        if (context.IsTolerant && context.Probing == 0)
            return ChooseTolerantly(source, tag, [.. candidates], isText, read, countNamed, ref slot, context);
        if (context.Probing == 0)
            UnionMemo.Forget(context);
        var memo = context.Unions ??= new(context);
        var place = new UnionMemo.Place(this, source, 0, 0, context.Mode.Strict);
        if (context.Probing == 0 || !memo.TryRecall(place, out var chosen))
        {
            var start = memo.Begin();
            context.Spend(1);
            // One entry is also an array of one, so a union that holds arrays of itself would be offered it without end.
            memo.Open(place);
            chosen = ReadBestFit(Narrow(candidates, tag, isText, context), tag, isText, read, countNamed, context);
            memo.Close(place, chosen, start);
        }

        slot = chosen ?? default;
        return chosen is not null;
    }

    internal override bool Accepts(JsonTokenType token)
    {
        // A loop, since a lambda would be allocated for each value.
        foreach (var variant in Variants)
            if (variant.Codec.Accepts(token))
                return true;
        return false;
    }

    internal override bool ReadJson(ref Utf8JsonReader reader, Field field, ref Slot slot, CodecContext context)
    {
        context.Spend(1);
        if (context.Probing == 0)
        {
            UnionMemo.Forget(context);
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

        var start = memo.Begin();
        var valid = ReadVariant(ref reader, ref slot, context);
        memo.Close(place, valid ? slot : null, start);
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
        return [Tags.Choose(tag, context)];
    }

    Slot? ReadBestFit(int[] tried, string? tag, bool isText, VariantReader read, Func<Field, int>? countNamed, CodecContext context)
    {
        Slot value = default,
            slot = default;
        if (tried is [var only])
            return only >= 0 && read(Variants[only], ref value) && Wrap(only, value, ref slot, context) ? slot : null;

        var named = Array.ConvertAll(Variants, variant => countNamed?.Invoke(variant) ?? 0);
        if (countNamed is not null)
            tried = [.. tried.OrderByDescending(index => named[index])];
        int? most = null;
        var choice = new VariantChoice(this, isText, context);
        for (var at = 0; choice.Next(ref at, tried.Length); at++)
        {
            var index = tried[at];
            value = default;
            if (read(Variants[index], ref value))
                choice.Match(index, value, unnamed: (most ??= named[index]) - named[index]);
        }

        if (choice.Finish(ref slot))
            return slot;
        if (!choice.HasMatch && !context.GivesUp)
            Explain(tag, read, context);
        return null;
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
        IsTagged(reader)
            ? ReadAs(Tags.Choose(FindTag(reader), context), ref reader, ref slot, context)
            : ReadUntagged(ref reader, ref slot, context);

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
        {
            if (!Variants[index].Codec.Accepts(reader.TokenType))
                continue;
            candidates++;
            last = index;
        }

        if (candidates == 0)
            return Mismatch(ref reader, context);
        // With one candidate, its own faults say more than "no match".
        if (candidates == 1)
            return ReadAs(last, ref reader, ref slot, context);

        var start = reader;
        var choice = new VariantChoice(this, isText: false, context) { InsistsOnConstraints = context.Mode.Deviations is not null };
        for (var index = 0; choice.Next(ref index, Variants.Length); index++)
        {
            var attempt = start;
            Slot value = default;
            if (!Variants[index].Codec.Accepts(start.TokenType) || !Variants[index].ReadJson(ref attempt, ref value, context))
                continue;
            choice.Match(index, value, choice.IsExclusive ? 0 : UnnamedMembers.In(Variants[index].Codec, value, context));
            reader = attempt;
        }

        // After a match the reader stands at the value's last token, where this does nothing.
        reader.Skip();
        return choice.Finish(ref slot) || (!choice.HasMatch && !context.GivesUp && Explain(start, context));
    }

    /// <summary>Where a constant member shows which variant was meant, that variant's faults say more than "no match".</summary>
    bool Explain(string? tag, VariantReader read, CodecContext context)
    {
        var meant = Tags.Owner(tag);
        if (meant < 0)
            return RefuseUnmeant(tag, context);
        using var retrial = new UnionMemo.Hold(context);
        var mark = context.Mark;
        Slot unused = default;
        read(Variants[meant], ref unused);
        return context.Mark == mark && RefuseUnmeant(null, context);
    }

    /// <summary>The same for the JSON value at which the reader stands.</summary>
    bool Explain(Utf8JsonReader reader, CodecContext context)
    {
        var tag = reader.TokenType == JsonTokenType.StartObject && Schema.Hint is { } hint ? VariantTags.Find(reader, hint) : null;
        var meant = Tags.Owner(tag);
        if (meant < 0)
            return RefuseUnmeant(tag, context);
        using var retrial = new UnionMemo.Hold(context);
        var mark = context.Mark;
        Slot unused = default;
        Variants[meant].ReadJson(ref reader, ref unused, context);
        return context.Mark == mark && RefuseUnmeant(null, context);
    }

    bool RefuseUnmeant(string? tag, CodecContext context) =>
        tag is not null && Tags.CoverAllObjects()
            ? Tags.Refuse(tag, context)
            : context.Fail($"Expected {Expected}, but the value matches none.");
}
