namespace MultipartGen.Schema;

/// <summary>A rule's oneOf or anyOf. It chooses as <see cref="VariantChoice"/> does among types.</summary>
/// <param name="rules">The branches.</param>
/// <param name="isOneOf">Whether only one may match.</param>
/// <param name="labels">
/// What the generator knows of the branches: their <c>names</c>, a <c>hint</c> member, each one's <c>tags</c>,
/// and whether the hint <c>decides</c>, as a discriminator does.
/// </param>
sealed class Alternatives(Rule[] rules, bool isOneOf, JsonElement? labels)
{
    const int MostListed = 10;

    readonly bool decides = labels?.TryGetProperty("decides", out _) == true;

    /// <summary>The message for a value that fits several branches of a oneOf equally well.</summary>
    public static string Ambiguity(List<string> names, bool missedFormats)
    {
        var first = string.Join(", ", names.Take(Math.Min(names.Count - 1, MostListed)));
        var listed = $"{first} and {(names.Count > MostListed + 1 ? "more" : names[^1])}";
        return missedFormats
            ? $"Expected exactly one alternative, but only a format tells {listed} apart, and the value has none of their formats."
            : $"Expected exactly one alternative, but the value matches {(names.Count == 2 ? "both " : "")}{listed}. With AllowAmbiguousOneOf, a server takes the best.";
    }

    public bool Check(TreeValue value, CodecContext context)
    {
        if (decides && Meant(value) is { } meant)
            return meant.Check(value, context);
        var isExclusive = isOneOf && !context.Mode.Settings.AllowAmbiguousOneOf;
        var best = Fit.None;
        var first = -1;
        List<int>? rivals = null;
        for (var index = 0; index < rules.Length && (isExclusive || best != Fit.Full); index++)
        {
            var fit = rules[index].Try(value, context);
            if (fit > best)
            {
                best = fit;
                first = index;
                rivals = null;
            }
            else if (fit == best && fit != Fit.None && isExclusive)
            {
                (rivals ??= [first]).Add(index);
            }
        }

        context.MissedFormat |= best == Fit.ButForFormat;
        if (best != Fit.None && rivals is null)
            return true;
        if (context.GivesUp)
            return false;
        return rivals is null ? Explain(value, context) : context.Fail(Ambiguity(rivals.ConvertAll(NameOf), best == Fit.ButForFormat));
    }

    string NameOf(int index) => Label("names")?[index].GetString() ?? FormattableString.Invariant($"#{index + 1}");

    JsonElement? Label(string name) => labels is { } all && all.TryGetProperty(name, out var label) ? label : null;

    bool Explain(TreeValue value, CodecContext context)
    {
        if (Meant(value) is { } meant)
            return meant.Check(value, context);
        return context.Fail("The value matches none of the schema's alternatives.");
    }

    Rule? Meant(TreeValue value)
    {
        if (value.Kind != JsonValueKind.Object || Label("hint")?.GetString() is not { } hint)
            return null;
        var reader = new Utf8JsonReader(value.Raw, new JsonReaderOptions { MaxDepth = JsonText.DeepestDocument });
        reader.Read();
        if (VariantTags.Find(reader, hint) is not { } tag)
            return null;
        var tags = Label("tags")!.Value;
        return rules.Where((_, index) => tags[index].EnumerateArray().Any(own => own.ValueEquals(tag))).FirstOrDefault();
    }
}
