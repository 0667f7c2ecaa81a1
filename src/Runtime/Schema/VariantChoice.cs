namespace MultipartGen.Schema;

/// <summary>Tries variants in turn. Constraints tell them apart even on a client, which only then settles for the first that parses.</summary>
struct VariantChoice
{
    readonly CodecContext context;
    readonly bool exclusive,
        lenient;
    int first = -1,
        second = -1;
    Slot value;
    long kept;

    public VariantChoice(bool exclusive, CodecContext context)
    {
        this.context = context;
        lenient = !context.Mode.Strict;
        this.exclusive = exclusive && !lenient;
        kept = context.Kept;
        context.Probing++;
        context.Mode = context.Mode with { Strict = true };
    }

    /// <summary>Whether the caller has a better way on than the first variant that parses.</summary>
    public bool InsistsOnConstraints { get; init; }

    public readonly bool Next(ref int index, int count)
    {
        // What a failed attempt built is garbage.
        context.Keep(kept - context.Kept);
        if (second >= 0 || (first >= 0 && !exclusive))
            return false;
        if (index < count)
            return true;
        if (!lenient || InsistsOnConstraints || !context.Mode.Strict || count == 0)
            return false;
        context.Mode = context.Mode with { Strict = false };
        index = 0;
        return true;
    }

    public void Match(int index, in Slot matched)
    {
        if (first < 0)
        {
            first = index;
            value = matched;
            kept = context.Kept;
        }
        else
            second = index;
    }

    public readonly bool Finish(UnionCodec union, ref Slot slot)
    {
        context.Probing--;
        context.Mode = context.Mode with { Strict = !lenient };
        if (first >= 0 && second < 0)
            return union.Wrap(first, value, ref slot, context);
        return !context.GivesUp
            && context.Fail(
                first < 0
                    ? $"Expected {union.Expected}, but the value matches none."
                    : $"Expected exactly one alternative, but the value matches both {union.Variants[first].Name} and {union.Variants[second].Name}."
            );
    }
}
