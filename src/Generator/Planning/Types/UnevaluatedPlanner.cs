using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>
/// Plans unevaluatedProperties as additionalProperties where the two agree. A rule alone would not do there,
/// since a form and XML keep no name that the type has no place for, and their text has no type of its own.
/// </summary>
internal sealed class UnevaluatedPlanner(
    Edition edition,
    Shapes shapes,
    Classifier classifier,
    Secrets secrets,
    RuleBook rules,
    PlanValue plan
)
{
    /// <param name="others">What additionalProperties and patternProperties make of the object.</param>
    /// <param name="owners">Its parts that have the keyword.</param>
    /// <param name="shape">All its parts.</param>
    /// <param name="site">Where it stands.</param>
    /// <param name="isRecord">Whether it is a record, which can refuse other names itself.</param>
    public Others Plan(Others others, List<Schema> owners, Shape shape, Site site, bool isRecord)
    {
        if (owners.Count == 0)
            return others;
        var fixedOwners = owners.FindAll(part => Unevaluated.IsFixed(part, shapes));
        if (fixedOwners.Count == 0 || others.Values is not null || others.Closed)
            return others with { Unevaluated = owners };

        var rest = shapes.Of(fixedOwners.Select(part => part.UnevaluatedProperties!));
        var left = owners.FindAll(part => !fixedOwners.Contains(part) || !Unevaluated.DeclaresAll(part, shape, shapes));
        if (rest.IsFalse && isRecord)
            return others with { Closed = true, KeepsMap = edition == Edition.First, Unevaluated = left };
        return others with { Values = ValueOf(rest, site), Unevaluated = left };
    }

    ValuePlan? ValueOf(Shape rest, Site site)
    {
        // Only additionalProperties can give a form files of any name.
        if (classifier.KindOf(rest) == Kind.File || classifier.KindOf(shapes.ItemsOf(rest)) == Kind.File)
            return null;
        if (edition != Edition.First)
            return plan(rest, site.Then("Value"));
        var value = rules.Untyped(rest);
        return value.Rule is null ? null : value with { Secret = secrets.HoldsSecret(rest) };
    }
}
