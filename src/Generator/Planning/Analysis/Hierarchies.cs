using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Finds the components that inherit from a schema with a discriminator. They become derived records.</summary>
internal sealed class Hierarchies
{
    readonly Shapes shapes;
    readonly Dictionary<Schema, Schema> parents = [];
    readonly Dictionary<Schema, List<Schema>> children = [];

    public Hierarchies(Api api, Shapes shapes, Classifier classifier)
    {
        this.shapes = shapes;
        if (!api.Schemas.Any(schema => schema.Discriminator is not null))
            return;
        foreach (var schema in api.Schemas.Where(schema => schema.AllOf.Count > 0 && IsRecord(schema)))
        {
            var ancestors = shapes
                .Of(schema)
                .Parts.Where(part => part != schema && IsRecord(part) && !shapes.Of(part).Parts.Contains(schema))
                .ToList();
            var root = ancestors.Find(part => DiscriminatorOf(part) is not null);
            if (root is null)
                continue;
            // A record has one base: the outermost of those that descend from the discriminator.
            var parent = ancestors.FindLast(part => shapes.Of(part).Parts.Contains(root));
            parents[schema] = parent;
            if (!children.ContainsKey(parent))
                children[parent] = [];
            children[parent].Add(schema);
        }

        bool IsRecord(Schema schema) =>
            schema.ComponentName is not null
            && ObjectShapes.Defines(schema)
            && schema.Extensions.Type is null
            && classifier.KindOf(schema) == Kind.Object;
    }

    public Schema? ParentOf(Schema schema) => parents.TryGetValue(schema, out var parent) ? parent : null;

    public bool HasSubtypes(Schema schema) => children.ContainsKey(schema);

    public bool Includes(Schema schema) => parents.ContainsKey(schema) || children.ContainsKey(schema);

    /// <summary>A schema's subtypes and then itself, each after all of its own subtypes.</summary>
    public IEnumerable<Schema> Family(Schema schema) =>
        (children.TryGetValue(schema, out var direct) ? direct.SelectMany(Family) : []).Append(schema);

    /// <summary>The nearest discriminator that a schema has or inherits.</summary>
    public Discriminator? DiscriminatorOf(Schema schema) => shapes.Of(schema).Outermost(part => part.Discriminator);

    /// <summary>The values that stand for a schema: those that a discriminator maps to it, else its one possible value, else its name.</summary>
    public List<string> Tags(Schema schema, Discriminator discriminator)
    {
        var target = Shapes.Target(schema);
        var shape = shapes.Of(schema);
        var mappings = shape
            .Parts.Select(part => part.Discriminator)
            .Append(discriminator)
            .Where(other => other?.Property == discriminator.Property)
            .SelectMany(other => other!.Mapping);
        var tags = mappings.Where(entry => Shapes.Target(entry.Schema) == target).Select(entry => entry.Name).Distinct().ToList();
        if (tags.Count > 0)
            return tags;
        var declared = shape.Properties().Find(property => property.Name == discriminator.Property);
        if (declared is not null && shapes.Of(declared.Schemas).Enum is [var only])
            return [only.Text];
        return (target.Tag ?? target.ComponentName) is { } name ? [name] : [];
    }
}
