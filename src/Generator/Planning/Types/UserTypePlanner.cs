using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Plans the user's own type for a shape, where an extension or a mapping gives one.</summary>
internal sealed class UserTypePlanner(Dictionary<string, string> mappings, Shapes shapes, RuleBook rules, ProblemList problems)
{
    public ValuePlan? Plan(Shape shape, Kind kind)
    {
        var owner = shape.Outermost(part => NamesType(part) ? part : null);
        // A schema that extends a mapped one is a type of its own.
        if (owner is not null && kind == Kind.Object && Extends(shape, owner))
            return null;
        if (Chosen(shape, owner) is not { } type)
            return null;
        if (type.Converter is not null)
            return rules.Untyped(shape) with { Type = type };
        if (kind is Kind.Boolean or Kind.Integer or Kind.Number or Kind.String or Kind.Enum)
            return Parsed(type, shape, kind);

        problems.Add(
            Problems.InvalidExtension,
            (owner ?? shape.Parts[0]).At,
            $"{type.Name} stands for a schema that is no scalar, so it needs a JsonConverter. Name one in x-multipartgen-converter, or after a slash in TypeMappings."
        );
        return null;
    }

    bool NamesType(Schema part) => part.Extensions.Type is not null || (part.ComponentName is { } name && mappings.ContainsKey(name));

    bool Extends(Shape shape, Schema owner) => shape.Parts.Any(part => part.Properties.Count > 0 && !shapes.Of(owner).Parts.Contains(part));

    UserType? Chosen(Shape shape, Schema? owner)
    {
        if (owner?.Extensions.Type is { } given)
            return new(given) { Converter = owner.Extensions.Converter };
        if (mappings.Count == 0 || !mappings.TryGetValue(owner?.ComponentName ?? Settings.FormatPrefix + shape.Format, out var mapped))
            return null;
        var names = mapped.Split('/');
        return new(names[0]) { Converter = names.ElementAtOrDefault(1) };
    }

    ValuePlan Parsed(UserType type, Shape shape, Kind kind)
    {
        if (kind == Kind.Enum)
            kind = shape.DeclaredTypes == JsonTypes.Integer ? Kind.Integer : Kind.String;
        var wire = kind == Kind.String ? ScalarType.Text : ScalarPlanner.TypeOf(shape, kind);
        return new(type with { Wire = wire })
        {
            Bounds = Bounds.Of(shape, kind),
            Rule = rules.For(shape, _ => Keywords.Enum | Keywords.Applicators),
        };
    }
}
