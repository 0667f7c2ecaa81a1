namespace MultipartGen.Schema;

// What a client makes of a value that is none of a union's variants as it stands. Tolerance has the rule.
abstract partial class UnionCodec
{
    /// <summary>The field of the case that keeps what a client cannot place: raw JSON, or the base of a hierarchy.</summary>
    public Field FallbackField => FieldOf(Schema.Fallback);

    Field FieldOf(int index) => index < Variants.Length ? Variants[index] : MapCodec.Untyped.Values;

    bool IsTagged(in Utf8JsonReader reader) => Schema.Discriminator is not null && reader.TokenType == JsonTokenType.StartObject;

    string? FindTag(in Utf8JsonReader reader) => VariantTags.Find(reader, Schema.Discriminator!);

    bool ReadTolerantly(ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        var start = reader;
        using (var attempt = new Attempt(context, context.Mode))
        {
            if (attempt.KeepIf(ReadAsDeclared(ref reader, ref slot, context)))
                return true;
        }

        reader = start;
        slot = default;
        if (context.Repairs)
            return Repair(ref reader, ref slot, context);
        if (!context.Forgives)
            return false;
        if (!IsTagged(reader) && ReadClosest(ref reader, ref slot, context))
            return true;
        context.Forgiven++;
        return ReadAs(Schema.Fallback, ref reader, ref slot, context);
    }

    /// <summary>Only the closest variant is forgiven anything, or any value would pass for a variant that requires only lists.</summary>
    bool ReadClosest(ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        var ranked = VariantFit.Rank(this, reader, context);
        // A lone candidate has had its try.
        if (ranked.Count < 2)
            return false;
        var closest = ranked[0];
        foreach (var (index, fit) in ranked.TakeWhile(entry => entry.Fit.IsContradicted == closest.Fit.IsContradicted))
        {
            var isForgiven = index == closest.Index && fit is { IsRelated: true, IsContradicted: false };
            var copy = reader;
            using var attempt = new Attempt(context, isForgiven ? context.Mode : context.Mode with { Deviations = null });
            if (!attempt.KeepIf(ReadAs(index, ref copy, ref slot, context)))
                continue;
            reader = copy;
            return true;
        }

        return false;
    }

    bool Repair(ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        var start = reader;
        var mark = context.Mark;
        var tag = IsTagged(reader) ? FindTag(reader) : null;
        var index = IsTagged(reader) ? IndexOfTag(tag, context) : -1;
        var lacksTag = IsTagged(reader) && index < 0;
        if (index < 0)
            index = Closest(reader, hasUnknownTag: tag is not null, context);

        var valid = index >= 0 && ReadRepaired(index, ref reader, ref slot, context);
        if (!valid && !slot.HasValue)
        {
            context.TakeFaults(mark);
            reader = start;
            ReadRepaired(Schema.Fallback, ref reader, ref slot, context);
        }

        if (lacksTag)
            return FailTag(tag, mark, context);
        return valid || (context.Mark == mark && context.Fail($"Expected {Expected}, but the value matches none."));
    }

    /// <summary>The variant that a value most likely is, or -1 where calling it any would be a guess.</summary>
    int Closest(in Utf8JsonReader reader, bool hasUnknownTag, CodecContext context)
    {
        // A hierarchy's base is the truth about a subtype that the spec lacks.
        if (hasUnknownTag && Schema.Fallback < Variants.Length)
            return -1;
        var ranked = VariantFit.Rank(this, reader, context);
        if (ranked is not [var (index, fit), ..])
            return -1;
        if (hasUnknownTag || fit.IsContradicted)
            return fit.Score > 0 ? index : -1;
        return fit.IsRelated || ranked.Count == 1 ? index : -1;
    }

    bool ReadRepaired(int index, ref Utf8JsonReader reader, ref Slot slot, CodecContext context)
    {
        Slot value = default;
        var valid = FieldOf(index).ReadJson(ref reader, ref value, context);
        if (valid || value.HasValue)
            Wrap(index, value, ref slot, context);
        return valid;
    }

    int IndexOfTag(string? tag, CodecContext context)
    {
        using var attempt = new Attempt(context, context.Mode);
        return Tags.Choose(tag, context);
    }

    /// <summary>Records a missing or unknown discriminator, unless the variant that was read has done so.</summary>
    bool FailTag(string? tag, int mark, CodecContext context)
    {
        var path = "." + Schema.Discriminator;
        if (context.Faults?.FindIndex(mark, fault => fault.Path == path) is null or < 0)
            Tags.Choose(tag, context);
        return false;
    }

    /// <summary>The same for a form or XML, where the closest variant is the one with the fewest faults.</summary>
    bool ChooseTolerantly(
        object source,
        string? tag,
        int[] candidates,
        bool isText,
        VariantReader read,
        Func<Field, int>? countNamed,
        ref Slot slot,
        CodecContext context
    )
    {
        context.Unions = null;
        using (var attempt = new Attempt(context, context.Mode))
        {
            if (attempt.KeepIf(Choose(source, tag, candidates, isText, read, ref slot, context, countNamed)))
                return true;
        }

        int[] tried;
        using (new Attempt(context, context.Mode))
            tried = Narrow(candidates, tag, isText, context);
        var mark = context.Mark;
        var lacksTag = tried is [< 0];
        var isPlaced = context.Repairs && !(lacksTag && tag is not null) && ReadFewestFaults(lacksTag ? candidates : tried, read, ref slot, context);
        if (!isPlaced)
        {
            Slot value = default;
            if (read(FallbackField, ref value) || (context.Repairs && value.HasValue))
                Wrap(Schema.Fallback, value, ref slot, context);
            if (slot.HasValue && Tolerance.Overlooks(context))
                return true;
        }

        if (lacksTag)
            return FailTag(tag, mark, context);
        return context.Mark == mark && context.Fail($"Expected {Expected}, but the value matches none.");
    }

    bool ReadFewestFaults(int[] candidates, VariantReader read, ref Slot slot, CodecContext context)
    {
        List<Fault>? fewest = null;
        var mark = context.Mark;
        foreach (var index in candidates)
        {
            Slot value = default;
            read(Variants[index], ref value);
            var faults = context.TakeFaults(mark);
            if (!value.HasValue || faults.Count >= fewest?.Count)
                continue;
            fewest = faults;
            Wrap(index, value, ref slot, context);
        }

        if (fewest is { Count: > 0 })
            context.Faults!.AddRange(fewest);
        return fewest is not null;
    }
}
