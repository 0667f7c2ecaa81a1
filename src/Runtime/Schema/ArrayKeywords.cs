namespace MultipartGen.Schema;

/// <summary>The keywords that apply to arrays, and let every other value pass.</summary>
static class ArrayKeywords
{
    // An item's place in a hash set.
    const int SeenWeight = 32;

    public static Assertion Count(Constraints limits) =>
        OnArrays((array, context) => limits.CheckCount(CountItems(array, context), "items", context));

    public static Assertion Unique() => OnArrays(CheckUnique);

    public static Assertion Items(Rule[] prefix, int restFrom, Rule? rest) =>
        OnArrays((array, context) => CheckItems(array, prefix, restFrom, rest, context));

    public static Assertion Contains(Rule wanted, Constraints limits) =>
        OnArrays((array, context) => limits.CheckCount(CountMatches(array, wanted, context), "items that match 'contains'", context));

    static int CountItems(TreeValue array, CodecContext context)
    {
        var count = array.Items.Count();
        context.Spend(count);
        return count;
    }

    static bool CheckUnique(TreeValue array, CodecContext context)
    {
        var count = CountItems(array, context);
        if (count < 2)
            return true;
        context.Borrow((long)count * SeenWeight);
        var seen = new HashSet<TreeValue>(count, JsonEquality.Instance);
        foreach (var item in array.Items)
            if (!seen.Add(item))
                break;
        context.Borrow((long)count * -SeenWeight);
        return seen.Count == count
            || context.Fail(FormattableString.Invariant($"Expected unique items, but the one at index {seen.Count} repeats an earlier one."));
    }

    static bool CheckItems(TreeValue array, Rule[] prefix, int restFrom, Rule? rest, CodecContext context)
    {
        var valid = true;
        var index = 0;
        foreach (var item in array.Items)
        {
            if (index < prefix.Length)
                valid &= prefix[index].CheckItem(index, item, context);
            else if (rest is null)
                break;
            else if (index >= restFrom)
                valid &= rest.CheckItem(index, item, context);
            if (!valid && context.GivesUp)
                break;
            index++;
        }

        return valid;
    }

    static int CountMatches(TreeValue array, Rule wanted, CodecContext context)
    {
        var count = 0;
        foreach (var item in array.Items)
            if (wanted.Matches(item, context))
                count++;
        return count;
    }

    static Assertion OnArrays(Assertion assertion) => (value, context) => value.Kind != JsonValueKind.Array || assertion(value, context);
}
