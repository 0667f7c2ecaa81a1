using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Names the cases of a union.</summary>
internal sealed class CaseNames(Shapes shapes, Classifier classifier, Hierarchies hierarchies, NameScopes scopes, TypeNames names)
{
    public const string Fallback = "Unrecognized";
    public const string ValueName = "Value";

    // A longer title is a sentence, and so is a longer list of members.
    const int LongestTitle = 40;
    const int MostMembers = 3;

    public string[] Of(string union, List<Variant> variants)
    {
        string[] reserved = [union, ValueName, Fallback];
        return scopes
            .OfRecord(reserved)
            .ClaimAll(
                [.. Enumerable.Range(0, variants.Count)],
                (int index) => Wanted(variants[index]) ?? Nameless(variants[index], index),
                (_, name) => NameScope.IsBuiltIn(name) || reserved.Contains(name) ? name + "Case" : null,
                index => ClaimantOf(variants[index])
            );
    }

    string? Wanted(Variant variant)
    {
        if (variant.Branch is not { } branch)
            return OfKind(variant.Shape);
        if (branch.Extensions.Name is { } chosen)
            return Identifiers.Type(chosen);
        var shape = shapes.Of(branch);
        if (ComponentOf(shape) is { } component)
            return names.Stem(component);
        return branch.Title is { Length: > 0 and <= LongestTitle } title ? Identifiers.Type(title) : OfKind(shape);
    }

    string Nameless(Variant variant, int index)
    {
        if (!scopes.IsStable)
            return "Variant" + Invariant.Text(index + 1);
        // Optional members come and go, so only the required ones name it.
        var shape = OwnShape(variant);
        var kind = classifier.KindOf(shape);
        return With(shape.Parts.SelectMany(part => part.Required), MostMembers)
            ?? (kind == Kind.SeveralTypes ? Kind.Union : kind).ToString();
    }

    Shape OwnShape(Variant variant) => variant.Branch is null ? variant.Shape : shapes.Of(variant.Branch);

    /// <summary>Variants that have one name differ in their items, their values or their members.</summary>
    Claimant ClaimantOf(Variant variant)
    {
        var shape = OwnShape(variant);
        var name = Wanted(variant) ?? "";
        var members = shape.Properties().ConvertAll(property => property.Name);
        var required = shape.Parts.SelectMany(part => part.Required).ToList();
        string?[] details =
        [
            classifier.KindOf(shape) == Kind.Array ? "Of" + ItemsName(shapes.ItemsOf(shape)) : null,
            shape.Format is { } format ? Identifiers.Suffix(format) : null,
            shape.Enum is { } values ? Joined(values.Select(value => value.Text), "Or", MostMembers) : null,
            With(members.Except(required), MostMembers),
            With(members.Concat(required), int.MaxValue),
        ];
        var others = details.OfType<string>().Select(detail => Identifiers.Type(name + detail)).ToList();
        return new(string.Join(" ", others), shape.Last!.At, others);
    }

    string ItemsName(Shape items) =>
        items.Last is { } last && Wanted(new(last, items)) is { } name ? name : classifier.KindOf(items).ToString();

    static string? With(IEnumerable<string> members, int most) =>
        Joined(members, "And", most) is { Length: > 0 } joined ? Identifiers.Shorten("With" + joined) : null;

    static string Joined(IEnumerable<string> words, string between, int most) =>
        string.Join(between, words.Distinct().OrderBy(word => word, StringComparer.Ordinal).Take(most).Select(Identifiers.Suffix));

    /// <summary>The component that a shape is, with nothing added.</summary>
    Schema? ComponentOf(Shape shape)
    {
        if (shape.Parts.LastOrDefault(part => part.ComponentName is not null) is not { } component)
            return null;
        return shape.Parts.Where(ObjectShapes.Defines).All(shapes.Of(component).Parts.Contains) ? component : null;
    }

    string? OfKind(Shape shape) =>
        classifier.KindOf(shape) switch
        {
            Kind.Object when ConstantMember(shape) is { } tag => Identifiers.Member(tag),
            Kind.Object when ObjectShapes.IsMap(shape, hierarchies) => "Object",
            Kind.Object or Kind.Any or Kind.Union or Kind.SeveralTypes => null,
            Kind.String when Primitives.IsParsed(shape.Format) => Identifiers.Type(shape.Format),
            var kind => kind.ToString(),
        };

    string? ConstantMember(Shape shape)
    {
        var properties = shape.Properties();
        // Of several constants, the one that is called as tags usually are tells variants apart.
        foreach (var index in scopes.Order(properties, property => property.Name is "type" or "kind" ? "" : property.Name))
        {
            if (shapes.Of(properties[index].Schemas).Enum is [{ Type: JsonTypes.String } only])
                return only.Text;
        }

        return null;
    }
}
