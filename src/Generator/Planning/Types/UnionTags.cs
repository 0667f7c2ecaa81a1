using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Finds the discriminator values that choose each variant of a union.</summary>
internal sealed class UnionTags(Shapes shapes, Classifier classifier, Hierarchies hierarchies, ImpliedTags implied, ProblemList problems)
{
    // Unions can hold each other in a ring.
    const int DeepestUnion = 8;

    /// <summary>A variant's tags, or null when it is the default mapping.</summary>
    public static EquatableArray<string>? OfVariant(Schema variant, List<string> tags, Discriminator discriminator)
    {
        if (discriminator.Default is { } fallback && Shapes.Target(fallback) == Shapes.Target(variant))
            return null;
        return tags.ToEquatableArray();
    }

    /// <summary>Adds to a table what tells its variants apart: the choice's discriminator, else their parent's, else their constants.</summary>
    public UnionTable AddTo(UnionTable table, List<Variant> variants, Discriminator? own)
    {
        var branches = variants.ConvertAll(variant => variant.Branch!);
        if (own is not null && Of(variants, own) is { } tags)
            return Tagged(table, index => OfVariant(branches[index], tags[index], own)) with { Discriminator = own.Property };
        if (own is null && implied.Inherited(branches) is { } inherited)
            return Tagged(table, index => inherited.Values[index]?.ToEquatableArray()) with { Discriminator = inherited.Member };
        if (implied.OfConstants(variants.ConvertAll(variant => variant.Shape)) is { } constants)
            return Tagged(table, index => constants.Values[index]?.ToEquatableArray()) with { Hint = constants.Member };
        return table;
    }

    static UnionTable Tagged(UnionTable table, Func<int, EquatableArray<string>?> tagsOf) =>
        table with
        {
            Variants = table.Variants.Select((variant, index) => variant with { Tags = tagsOf(index) }).ToEquatableArray(),
        };

    /// <summary>Each variant's values, or null when they do not tell the variants apart, which are then tried in turn.</summary>
    List<List<string>>? Of(List<Variant> variants, Discriminator discriminator)
    {
        var tags = variants.ConvertAll(variant => Of(variant, discriminator));
        var all = tags.SelectMany(values => values).ToList();
        var hasUntagged = variants.Where((_, index) => tags[index].Count == 0).Any(NeedsTag);
        if (all.Distinct().Count() == all.Count && !hasUntagged)
            return tags;
        problems.Add(
            Problems.Ignored,
            variants[0].Branch!.At,
            $"The discriminator '{discriminator.Property}' does not tell these alternatives apart, so each is tried in turn. Give each its own value in 'mapping'."
        );
        return null;
    }

    bool NeedsTag(Variant variant) => classifier.KindOf(variant.Shape) is Kind.Object or Kind.Union;

    /// <summary>The values that stand for a variant, unless its own enum allows none of them.</summary>
    List<string> Of(Variant variant, Discriminator discriminator)
    {
        var declared = variant.Shape.Properties().Find(property => property.Name == discriminator.Property);
        var allowed = declared is null ? null : shapes.Of(declared.Schemas).Enum?.ConvertAll(value => value.Text);
        var own = WithInner(variant.Branch!, discriminator, depth: 0);
        return allowed is not null && !own.Exists(allowed.Contains) ? allowed : own;
    }

    /// <summary>A variant that is a union answers to its own variants' values too.</summary>
    List<string> WithInner(Schema branch, Discriminator discriminator, int depth)
    {
        var tags = hierarchies.Tags(branch, discriminator);
        if (depth < DeepestUnion && classifier.Of(shapes.Of(branch)) is { Kind: Kind.Union, Choice: { } choice })
            tags.AddRange(choice.Branches.SelectMany(inner => WithInner(inner, discriminator, depth + 1)));
        return [.. tags.Distinct()];
    }
}
