using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Tells where unevaluatedProperties applies to the same names whatever the value, so that a type can check it.</summary>
internal static class Unevaluated
{
    /// <summary>Whether the value decides which other schemas apply to it.</summary>
    public static bool IsConditional(Schema part) =>
        part.OneOf.Count + part.AnyOf.Count + part.DependentSchemas.Count > 0 || part.If is not null || part.DynamicRef is not null;

    /// <summary>Whether a part's keyword applies to just the names that neither it nor its own parts declare.</summary>
    public static bool IsFixed(Schema part, Shapes shapes)
    {
        var whole = part.Original ?? part;
        return shapes
            .Of(whole)
            .Parts.All(inner =>
                !IsConditional(inner)
                && inner is { Additional: null, PatternProperties.Count: 0 }
                && (inner == whole || inner.UnevaluatedProperties is null)
            );
    }

    /// <summary>Whether a part and its own parts declare every member that a shape's type has.</summary>
    public static bool DeclaresAll(Schema part, Shape shape, Shapes shapes)
    {
        var declared = new HashSet<string>(shapes.Of(part).Properties().Select(property => property.Name));
        return shape.Parts.All(other => other.Properties.Select(property => property.Name).Concat(other.Required).All(declared.Contains));
    }
}
