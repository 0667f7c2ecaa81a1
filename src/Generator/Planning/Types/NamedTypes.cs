using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Makes one named type for all the shapes that the same schemas define.</summary>
internal sealed class NamedTypes(Shapes shapes, Classifier classifier, TypeNames names)
{
    readonly Dictionary<Definition, ValuePlan> known = [];

    sealed record Definition(Kind Kind, EquatableArray<Schema> Parts);

    /// <summary>The type of a shape's defining parts. It is named for the outermost, if that alone defines it.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public ValuePlan Get(Kind kind, Shape shape, Func<Schema, bool> defines, Site site, Func<TypeName, ValuePlan> create)
    {
        var parts = shape.Parts.Where(defines).ToList();
        var key = new Definition(kind, parts.ToEquatableArray());
        if (known.TryGetValue(key, out var value))
            return value;

        // The innermost schema that brings all these parts together is the one that defines the type.
        var owner = shape
            .Parts.SkipWhile(part => parts.Count > 0 && part != parts[parts.Count - 1])
            .FirstOrDefault(candidate =>
                classifier.KindOf(candidate) == kind && shapes.Of(candidate).Parts.Where(defines).SequenceEqual(parts)
            );
        var name = owner is null || IsUnnamedBranch(owner) || !names.HasPlace(owner) ? names.Claim(site) : names.Claim(owner);
        return known[key] = create(name);
    }

    // Its type is named for its case, which only the site knows.
    static bool IsUnnamedBranch(Schema schema) =>
        schema is { ComponentName: null, Extensions.Name: null, Parent: { } parent }
        && Shapes.Choices(parent).Any(choice => choice.Branches.Contains(schema));
}
