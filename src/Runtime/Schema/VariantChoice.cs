namespace MultipartGen.Schema;

/// <summary>
/// Tries variants in turn, and keeps the best: the one that names most of the members, then one whose formats fit, then the first.
/// Constraints tell them apart even on a client, which only then settles for one that parses.
/// </summary>
struct VariantChoice
{
    readonly UnionCodec union;
    readonly CodecContext context;
    readonly bool isText,
        lenient,
        isQuiet,
        missedBefore;
    readonly long keptBefore;
    int best = -1;
    (int Unnamed, bool MissedFormat) shortfall;
    Slot value;
    long weight;
    List<int>? rivals;

    /// <param name="union">Whose variants are tried.</param>
    /// <param name="isText">Whether the value has no type of its own, so that fitting several variants is no fault of its sender.</param>
    /// <param name="context">The read.</param>
    public VariantChoice(UnionCodec union, bool isText, CodecContext context)
    {
        this.union = union;
        this.isText = isText;
        this.context = context;
        lenient = !context.Mode.Strict;
        IsExclusive = union.Schema.Exclusive && !lenient && !context.Mode.Settings.AllowAmbiguousOneOf;
        isQuiet = context.GivesUp;
        missedBefore = context.MissedFormat;
        keptBefore = context.Kept;
        context.Probing++;
        context.Mode = context.Mode with { Strict = true };
    }

    /// <summary>Whether the caller has a better way on than the first variant that parses.</summary>
    public bool InsistsOnConstraints { get; init; }

    /// <summary>Whether a second match is a fault, so that it does not count how many members each names.</summary>
    public bool IsExclusive { get; }

    public readonly bool HasMatch => best >= 0;

    /// <summary>Whether no further variant could change the outcome.</summary>
    readonly bool IsSettled => HasMatch && shortfall == default && (!IsExclusive || isText || (rivals is not null && isQuiet));

    public readonly bool Next(ref int index, int count)
    {
        // What any other attempt built is garbage.
        context.Keep(keptBefore + weight - context.Kept);
        context.MissedFormat = false;
        if (IsSettled)
            return false;
        if (index < count)
            return true;
        if (HasMatch || !lenient || InsistsOnConstraints || !context.Mode.Strict || count == 0)
            return false;
        context.Mode = context.Mode with { Strict = false };
        index = 0;
        return true;
    }

    /// <param name="index">The variant.</param>
    /// <param name="matched">What it made of the value.</param>
    /// <param name="unnamed">How many of the value's members it does not name.</param>
    public void Match(int index, in Slot matched, int unnamed)
    {
        var own = (IsExclusive ? 0 : unnamed, context.MissedFormat);
        var order = HasMatch ? own.CompareTo(shortfall) : -1;
        if (order == 0 && IsExclusive)
            (rivals ??= [best]).Add(index);
        if (order >= 0)
            return;
        best = index;
        shortfall = own;
        value = matched;
        weight = context.Kept - keptBefore - weight;
        rivals = null;
    }

    /// <summary>Where nothing matched, the fault is the caller's to record.</summary>
    public readonly bool Finish(ref Slot slot)
    {
        context.Probing--;
        context.Mode = context.Mode with { Strict = !lenient };
        context.MissedFormat = missedBefore || shortfall.MissedFormat;
        if (rivals is null)
            return HasMatch && union.Wrap(best, value, ref slot, context);
        if (context.GivesUp)
            return false;
        var variants = union.Variants;
        return context.Fail(Alternatives.Ambiguity(rivals.ConvertAll(index => variants[index].Name), shortfall.MissedFormat));
    }
}
