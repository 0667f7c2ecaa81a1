using System.Runtime.CompilerServices;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Decides which kind of type expresses a shape.</summary>
internal sealed class Classifier(Shapes shapes)
{
    readonly Dictionary<Shape, Classification> known = [];

    public Kind KindOf(Schema? schema) => Of(shapes.Of(schema)).Kind;

    public Kind KindOf(Shape shape) => Of(shape).Kind;

    public Classification Of(Shape shape)
    {
        if (known.TryGetValue(shape, out var found))
            return found;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        // What a union finds when a branch leads back to it.
        known[shape] = new(Kind.Union);
        return known[shape] = Classify(shape);
    }

    Classification Classify(Shape shape)
    {
        if (shape.IsFalse || shape.Parts.Any(part => part.Types == JsonTypes.Null))
            return new(Kind.Any);
        var own = OwnKinds.Of(shape);
        if (!shape.Parts.Any(part => part.OneOf.Count > 1 || part.AnyOf.Count > 1))
            return new(own);
        foreach (var choice in shape.Parts.SelectMany(Shapes.Choices))
        {
            if (IsOverSubtypes(choice))
                return new(own == Kind.Any ? Kind.Object : own);
            if (own is not (Kind.Enum or Kind.File) && Choose(shape, own, choice) is { } chosen)
                return chosen;
        }

        return new(own);
    }

    /// <summary>Whether the branches of a choice extend the schema that offers it, so that they are its subtypes.</summary>
    bool IsOverSubtypes(Choice choice) =>
        choice.Branches.All(branch => Shapes.Target(branch) != choice.Owner && shapes.Of(branch).Parts.Contains(choice.Owner));

    /// <summary>What a choice makes of a shape, or null when it only restricts the shape's own type.</summary>
    Classification? Choose(Shape shape, Kind own, Choice choice)
    {
        var branches = choice.Branches.Select(shapes.Of).ToList();
        var kinds = branches.ConvertAll(KindOf);
        if (own is Kind.Any or Kind.String && branches.TrueForAll(ListsStrings))
            return new(Kind.Enum, choice);
        if (OnlyBoundOneScalar(branches, kinds))
            return new(own == Kind.Any ? kinds[0] : own);

        var hasUntyped = kinds.Contains(Kind.Any);
        var isUnion = !hasUntyped;
        var names = new HashSet<string>(shape.Properties().Select(property => property.Name));
        if (own == Kind.Object && (names.Count > 0 || hasUntyped))
        {
            var addsMembers = branches.Exists(branch => branch.Properties().Exists(property => !names.Contains(property.Name)));
            isUnion = addsMembers || kinds.Contains(Kind.Union) || (choice.Owner.Discriminator is not null && !hasUntyped);
        }

        return isUnion ? new(Kind.Union, choice) : null;
    }

    // A named enum of several values is a type of its own, and so a case.
    static bool ListsStrings(Shape branch) =>
        branch.Enum is { } values
        && values.TrueForAll(value => value.Type == JsonTypes.String)
        && !(values.Count > 1 && branch.Parts.Any(part => part.ComponentName is not null));

    static bool OnlyBoundOneScalar(List<Shape> branches, List<Kind> kinds) =>
        kinds[0] is Kind.String or Kind.Integer or Kind.Number or Kind.Boolean
        && kinds.TrueForAll(kind => kind == kinds[0])
        && !Primitives.IsParsed(branches[0].Format)
        && branches[0].Format != "byte"
        && branches.TrueForAll(branch => branch.Format == branches[0].Format);
}
