using System.Runtime.CompilerServices;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Takes a oneOf, an anyOf or a list of types apart into its alternatives.</summary>
internal sealed class Variants(Shapes shapes, Classifier classifier, ProblemList problems)
{
    static readonly JsonTypes[] EachType =
    [
        JsonTypes.Boolean,
        JsonTypes.Integer,
        JsonTypes.Number,
        JsonTypes.String,
        JsonTypes.Array,
        JsonTypes.Object,
    ];

    // A type is known by the schemas that define it, so a made-up schema is made once.
    readonly Dictionary<JsonTypes, Schema> singleTypes = [];
    readonly Dictionary<(Schema Owner, bool IsExclusive), Schema> withoutChoice = [];

    public List<Variant> Of(Shape shape, Classification found) => found.Choice is { } choice ? OfChoice(shape, choice) : OfTypes(shape);

    /// <summary>Whether the schemas around a choice have members or items, or forbid others, which then holds for each variant.</summary>
    public bool Merges(Shape shape, Choice choice)
    {
        if (shape.Parts.Any(part => part.Properties.Count > 0 || part.Items is not null))
            return true;
        var isClosed = shape.Parts.Any(part => part is { Additional.IsFalse: true, PatternProperties.Count: 0 });
        if (isClosed && choice.Branches.Any(branch => shapes.Of(branch).Properties().Count > 0))
            return true;
        return shape.DeclaredTypes == JsonTypes.Object && choice.Branches.Any(OnlyRequires);
    }

    static bool OnlyRequires(Schema branch) =>
        branch is { Ref: null, Types: JsonTypes.Unspecified, DeclaresProperties: false, AllOf.Count: 0, Required.Count: > 0 };

    List<Variant> OfTypes(Shape shape) =>
        [
            .. EachType
                .Where(type => shape.DeclaredTypes.HasFlag(type))
                .Select(type => new Variant(null, new([.. shape.Parts, Single(type, shape)], allowsNull: false))),
        ];

    List<Variant> OfChoice(Shape shape, Choice choice)
    {
        var common = Merges(shape, choice) ? Around(shape, choice) : Shape.Anything;
        var branches = choice.Branches.Concat(OnlyMapped(choice)).GroupBy(Shapes.Target).Select(same => same.First());
        var variants = new List<Variant>();
        foreach (var branch in branches)
        {
            if (Reaches(branch, choice.Owner, []))
                problems.Add(
                    Problems.Ignored,
                    branch.At,
                    "This alternative leads back to its own union with nothing in between, so it is ignored. Remove it."
                );
            else
                variants.Add(new(branch, common.And(shapes.Of(branch))));
        }

        return variants;
    }

    Shape Around(Shape shape, Choice choice) =>
        new([.. shape.Parts.Select(part => part == choice.Owner ? WithoutChoice(choice) : part)], allowsNull: null);

    /// <summary>The schemas that a discriminator names and no branch does. They are alternatives too.</summary>
    IEnumerable<Schema> OnlyMapped(Choice choice)
    {
        if (choice.Owner.Discriminator is not { } discriminator)
            return [];
        return discriminator
            .Mapping.Select(entry => entry.Schema)
            .Append(discriminator.Default)
            .OfType<Schema>()
            .Where(target => !choice.Branches.Any(branch => Reaches(branch, Shapes.Target(target), [])));
    }

    bool Reaches(Schema from, Schema target, HashSet<Schema> seen)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var shape = shapes.Of(from);
        if (!seen.Add(from))
            return false;
        if (shape.Parts.Contains(target))
            return true;
        return classifier.KindOf(shape) == Kind.Union
            && shape.Parts.SelectMany(Shapes.Choices).SelectMany(choice => choice.Branches).Any(branch => Reaches(branch, target, seen));
    }

    Schema Single(JsonTypes type, Shape shape)
    {
        if (singleTypes.TryGetValue(type, out var known))
            return known;
        return singleTypes[type] = new(() => shape.Parts[0].At) { Types = type };
    }

    Schema WithoutChoice(Choice choice)
    {
        var key = (choice.Owner, choice.IsExclusive);
        if (withoutChoice.TryGetValue(key, out var known))
            return known;
        var copy = choice.Owner.Copy();
        if (choice.IsExclusive)
            copy.OneOf = [];
        else
            copy.AnyOf = [];
        copy.Discriminator = null;
        copy.Default = null;
        copy.ComponentName = null;
        copy.Role = "";
        copy.Parent = choice.Owner;
        return withoutChoice[key] = copy;
    }
}
