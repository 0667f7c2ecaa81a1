namespace MultipartGen.Schema;

/// <summary>The keywords that apply to arrays, and let every other value pass.</summary>
static class ArrayKeywords
{
    public static Assertion Count(Constraints limits) =>
        OnArrays((array, context) => limits.CheckCount(array.GetArrayLength(), "items", context));

    public static Assertion Unique() =>
        OnArrays(
            (array, context) =>
            {
                var seen = new HashSet<string>();
                return array.EnumerateArray().All(item => seen.Add(CanonicalJson.Of(item)))
                    || context.Fail(
                        FormattableString.Invariant($"Expected unique items, but the one at index {seen.Count} repeats an earlier one.")
                    );
            }
        );

    public static Assertion Items(Rule[] prefix, int restFrom, Rule? rest) =>
        OnArrays(
            (array, context) =>
            {
                var valid = true;
                var index = 0;
                foreach (var item in array.EnumerateArray())
                {
                    var rule = index >= restFrom ? rest : null;
                    if (index < prefix.Length)
                        rule = prefix[index];
                    valid &= rule?.CheckItem(index, item, context) ?? true;
                    if (!valid && context.GivesUp)
                        break;
                    index++;
                }

                return valid;
            }
        );

    public static Assertion Contains(Rule wanted, Constraints limits) =>
        OnArrays(
            (array, context) =>
                limits.CheckCount(
                    array.EnumerateArray().Count(item => wanted.Matches(item, context)),
                    "items that match 'contains'",
                    context
                )
        );

    static Assertion OnArrays(Assertion assertion) =>
        (value, context) => value.ValueKind != JsonValueKind.Array || assertion(value, context);
}
