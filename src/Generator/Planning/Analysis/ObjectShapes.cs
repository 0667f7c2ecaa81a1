using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>What the parts of a shape say of an object.</summary>
internal static class ObjectShapes
{
    /// <summary>Whether a part adds to a record, so that shapes with it and without it are different types.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool Defines(Schema part) =>
        part.Properties.Count > 0
        || part.Required.Count > 0
        || part.Additional is not null
        || part.PatternProperties.Count > 0
        || part.PropertyNames is not null
        || part.DependentRequired.Count > 0
        || part.DependentSchemas.Count > 0
        || part.Not is not null
        || part.If is not null
        || part.Enum is not null
        || part.Discriminator is not null
        || Shapes.Choices(part).Any()
        || (part.ComponentName is not null && part.AllOf.Count > 0 && !part.Nullable);

    /// <summary>Whether an object is a dictionary, and not a record.</summary>
    public static bool IsMap(Shape shape, Hierarchies hierarchies) =>
        !shape.Parts.Any(part =>
            part.Properties.Count > 0
            || part.Discriminator is not null
            || (part.Additional is { IsFalse: true } && part.PatternProperties.Count == 0)
            || (part.ComponentName is not null && part.DeclaresProperties && part.Additional is null)
            || hierarchies.Includes(part)
        );

    /// <summary>The schemas of the members that no property names.</summary>
    public static List<Schema> OtherSchemas(Shape shape, bool isForm)
    {
        var patterns = shape.Parts.SelectMany(part => part.PatternProperties).ToList();
        var additional = shape.Parts.Select(part => part.Additional).OfType<Schema>().ToList();
        if (patterns.Count == 0)
            return additional.FindAll(schema => !schema.IsFalse);
        // One pattern gives the type where no other name is allowed. In a form it must, since text has no type of its own.
        var allowsNoOther = additional.Exists(schema => schema.IsFalse) || (isForm && additional.Count == 0);
        return patterns.Count == 1 && allowsNoOther ? [patterns[0].Schema] : [];
    }
}
