using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Names the cases of a union.</summary>
internal sealed class CaseNames(Shapes shapes, Classifier classifier, Hierarchies hierarchies, TypeNames names)
{
    public const string Fallback = "Unrecognized";
    public const string ValueName = "Value";

    // A longer title is a sentence.
    const int LongestTitle = 40;

    public string[] Of(string union, List<Variant> variants)
    {
        string[] reserved = [union, ValueName, Fallback];
        var wanted = variants.Select((variant, index) => Wanted(variant) ?? "Variant" + Invariant.Text(index + 1)).ToList();
        return NameScope
            .OfRecord(reserved)
            .ClaimAll(wanted, name => name, (name, _) => NameScope.IsBuiltIn(name) || reserved.Contains(name) ? name + "Case" : null);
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
            Kind.String when shape.Format is "uuid" or "date" or "date-time" => Identifiers.Type(shape.Format),
            var kind => kind.ToString(),
        };

    string? ConstantMember(Shape shape)
    {
        foreach (var property in shape.Properties())
            if (shapes.Of(property.Schemas).Enum is [{ Type: JsonTypes.String } only])
                return only.Text;
        return null;
    }
}
