using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Makes one named type for all the shapes that the same schemas define.</summary>
internal sealed class NamedTypes(Shapes shapes, Classifier classifier, NameScopes scopes, TypeNames names)
{
    readonly Dictionary<Definition, ValuePlan> known = [];

    sealed record Definition(Kind Kind, EquatableArray<Schema> Parts, Schema? Owner);

    /// <summary>The type of a shape's defining parts. It is named for the outermost, if that alone defines it.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public ValuePlan Get(Kind kind, Shape shape, Func<Schema, bool> defines, Site site, Func<TypeName, ValuePlan> create)
    {
        var parts = shape.Parts.Where(defines).ToEquatableArray();
        // Two places that combine the same schemas would share a type that is named for the first. With stable names, each has its own.
        var key = new Definition(kind, parts, scopes.IsStable ? Outermost(Innermost()) : null);
        if (known.TryGetValue(key, out var value))
            return value;
        var owner = scopes.IsStable ? key.Owner : Innermost();
        return known[key] = create(NameFor(owner, parts, shape, site));

        bool Joins(Schema schema) => classifier.KindOf(schema) == kind && shapes.Of(schema).Parts.Where(defines).SequenceEqual(parts);

        // The innermost schema that brings all these parts together is the one that defines the type.
        Schema? Innermost() => shape.Parts.SkipWhile(part => parts.Count > 0 && part != parts[parts.Count - 1]).FirstOrDefault(Joins);

        // A schema that only wraps it, as to allow null, has the same name. The type is then the wrapper's, or the two would clash.
        Schema? Outermost(Schema? schema)
        {
            while (schema is { Role: "", Extensions.Name: null, Parent: { } wrapper } && Joins(wrapper))
                schema = wrapper;
            return schema;
        }
    }

    TypeName NameFor(Schema? owner, EquatableArray<Schema> parts, Shape shape, Site site)
    {
        if (owner is not null && !IsUnnamedBranch(owner) && names.HasPlace(owner))
            return names.Claim(owner);
        // Schemas that meet in an inherited member meet in every heir, so no one site can name their type.
        if (scopes.IsStable && owner is null && !site.IsCase && parts.Count > 1 && parts.All(names.HasPlace))
            site = new(string.Join("And", parts.Select(names.Stem).Distinct()), site.Within);
        return names.Claim(site, () => (parts is [.., var last] ? last : shape.Last!).At);
    }

    // Its type is named for its case, which only the site knows.
    static bool IsUnnamedBranch(Schema schema) =>
        schema is { ComponentName: null, Extensions.Name: null, Parent: { } parent }
        && Shapes.Choices(parent).Any(choice => choice.Branches.Contains(schema));
}
