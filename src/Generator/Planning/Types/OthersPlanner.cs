using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Plans the members of an object that no property names.</summary>
internal sealed class OthersPlanner(Shapes shapes, UnevaluatedPlanner unevaluated, PlanValue plan, ProblemList problems)
{
    public Others PlanMap(Shape shape, Site site, bool isForm) =>
        unevaluated.Plan(Additional(shape, memberCount: 0, site, isForm), WithUnevaluated(shape), shape, site, isRecord: false);

    public Others Plan(Shape shape, int memberCount, Site site, bool isForm)
    {
        // What does not define a record is no part of it, and is checked where the record stands.
        var owners = WithUnevaluated(shape).FindAll(part => isForm || ObjectShapes.Defines(part));
        return unevaluated.Plan(Additional(shape, memberCount, site, isForm), owners, shape, site, isRecord: true);
    }

    static List<Schema> WithUnevaluated(Shape shape) => [.. shape.Parts.Where(part => part.UnevaluatedProperties is not null)];

    Others Additional(Shape shape, int memberCount, Site site, bool isForm)
    {
        var restricting = shape.Parts.Where(part => part.Additional is not null).ToList();
        var hasPatterns = shape.Parts.Any(part => part.PatternProperties.Count > 0);
        if (restricting.Count == 0 && !hasPatterns)
            return new(null, Closed: false, []);

        var partial = restricting.FindAll(part => part.Properties.Count < memberCount);
        if (!hasPatterns && restricting.Exists(part => part.Additional!.IsFalse))
        {
            foreach (var part in partial.Where(part => part.Additional!.IsFalse))
                ReportClosedPart(part);
            return new(null, Closed: true, []);
        }

        var values = plan(shapes.Of(ObjectShapes.OtherSchemas(shape, isForm)), site.Then("Value"));
        return new(values, Closed: false, hasPatterns ? restricting : partial.FindAll(part => CanHold(part, shape)));
    }

    /// <summary>A derived record keeps its base's map, so what it adds to their schema is left to a rule.</summary>
    public Others Inherit(Others inherited, Others own, Shape shape, Schema parent)
    {
        var added = shape.Parts.Where(part => part.Additional is { IsFalse: false } && !shapes.Of(parent).Parts.Contains(part));
        return new(inherited.Values, own.Closed, [.. added.Where(part => CanHold(part, shape))])
        {
            Unevaluated = WithUnevaluated(shape),
        };
    }

    void ReportClosedPart(Schema part) =>
        problems.Add(
            Problems.Reinterpreted,
            part.Additional!.At,
            "Strictly, this forbids the properties that allOf, oneOf or anyOf adds from elsewhere. It is read as forbidding all others. Move it to a schema that names them all."
        );

    /// <summary>A part's additionalProperties apply to the other parts' properties too, unless that would leave one no valid value.</summary>
    bool CanHold(Schema part, Shape whole)
    {
        var others = shapes.Of(part.Additional);
        var foreign = whole.Properties().Where(property => !part.Properties.Any(own => own.Name == property.Name));
        if (foreign.FirstOrDefault(property => Contradict(shapes.Of(property.Schemas), others)) is not { } misfit)
            return true;
        problems.Add(
            Problems.Reinterpreted,
            part.Additional!.At,
            $"Strictly, this also applies to '{misfit.Name}', which allOf adds with another type. It is read as applying only to names that no part declares. Move it to a schema that names them all."
        );
        return false;
    }

    static bool Contradict(Shape member, Shape others)
    {
        member.And(others).Intersect(out var contradicting);
        return contradicting is not null && others.Parts.Contains(contradicting);
    }
}
