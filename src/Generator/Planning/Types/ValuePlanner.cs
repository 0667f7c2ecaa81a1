using System.Runtime.CompilerServices;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Gives every shape its value, by handing it to the planner of its kind.</summary>
internal sealed class ValuePlanner(
    Classifier classifier,
    Hierarchies hierarchies,
    RepeatedValues repeated,
    RuleBook rules,
    Annotator annotator,
    UserTypePlanner userTypes,
    ScalarPlanner scalars,
    CollectionPlanner collections,
    RecordPlanner records,
    UnionPlanner unions,
    ProblemList problems
)
{
    // Deeper generic types slow the compiler down, and nobody could read them.
    const int DeepestCollection = 16;

    readonly List<Schema> openCollections = [];

    public ValuePlan Plan(Shape shape, Site site) => rules.AtRoot(PlanAnywhere(shape, site), shape);

    ValuePlan PlanAnywhere(Shape shape, Site site)
    {
        if (repeated.Find(shape) is { } known)
            return known;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var found = classifier.Of(shape);
        ReportContradiction(shape, found.Kind);
        ReportUselessEnum(shape, found.Kind);
        var value = annotator.Annotate(userTypes.Plan(shape, found.Kind) ?? PlanKind(shape, found, site), shape);
        repeated.Keep(shape, value);
        return value;
    }

    ValuePlan PlanKind(Shape shape, Classification found, Site site) =>
        found.Kind switch
        {
            Kind.Any => rules.Untyped(shape),
            Kind.Object when !ObjectShapes.IsMap(shape, hierarchies) => records.Plan(shape, site),
            Kind.Object or Kind.Array => PlanCollection(shape, found.Kind, site),
            Kind.Union or Kind.SeveralTypes => unions.Plan(shape, found, site),
            _ => scalars.Plan(shape, found, site),
        };

    ValuePlan PlanCollection(Shape shape, Kind kind, Site site)
    {
        var defining = shape.Parts.FirstOrDefault(part =>
            part.Items is not null || part.Additional is not null || part.PatternProperties.Count > 0
        );
        if (defining is null)
            return collections.Plan(shape, kind, site);
        // An array or a map that holds itself has no type.
        if (openCollections.Count >= DeepestCollection || openCollections.Contains(defining))
            return rules.Untyped(shape);
        openCollections.Add(defining);
        var value = collections.Plan(shape, kind, site);
        openCollections.RemoveAt(openCollections.Count - 1);
        return value;
    }

    void ReportContradiction(Shape shape, Kind kind)
    {
        if (shape.Parts.Count < 2 || kind == Kind.Union)
            return;
        var kept = shape.Intersect(out var contradicting);
        if (contradicting is null)
            return;
        problems.Add(
            Problems.Reinterpreted,
            contradicting.At,
            $"This schema's type contradicts one that it is combined with, so it is read as {kept.ToString().ToLowerInvariant()}. Make them agree."
        );
    }

    void ReportUselessEnum(Shape shape, Kind kind)
    {
        if (kind == Kind.Enum || shape.Enum is not [var first, ..] values || Constants.Fitting(values, shape.DeclaredTypes).Count > 0)
            return;
        problems.Add(
            Problems.Ignored,
            first.At,
            "No value of this enum has the schema's type, so the enum is ignored. Correct the type or the values."
        );
    }
}
