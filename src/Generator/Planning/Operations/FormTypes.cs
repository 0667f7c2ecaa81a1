using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Gives a form its schema's usual type, or one of its own where the form makes a member something else.</summary>
internal sealed class FormTypes(
    Shapes shapes,
    Classifier classifier,
    Hierarchies hierarchies,
    Variants variants,
    TypeNames names,
    RuleBook rules,
    PlanValue plan,
    CollectionPlanner collections,
    RecordPlanner records,
    UnionPlanner unions,
    FilePlanner files
)
{
    // Unions can hold each other in a ring.
    const int DeepestUnion = 4;

    public ValuePlan Plan(Form form, Site site, bool streamsFiles) => Plan(form, site, streamsFiles, depth: 0);

    ValuePlan Plan(Form form, Site site, bool streamsFiles, int depth)
    {
        var shape = form.Shape;
        if (!streamsFiles && !Departs(form, depth))
            return plan(shape, site);
        var found = classifier.Of(shape);
        if (found.Kind == Kind.Union)
            return rules.AtRoot(unions.Declare(OwnName(form, site), shape, found, site, PlanVariant), shape);
        if (!streamsFiles && ObjectShapes.IsMap(shape, hierarchies))
            return rules.AtRoot(collections.Map(shape, site, isForm: true), shape);
        return records.PlanForm(
            OwnName(form, site),
            shape,
            new(site, (name, member, at) => files.Member(form, name, member, at), streamsFiles)
        );

        ValuePlan PlanVariant(Shape variant, Site at) => Plan(form with { Shape = variant }, at, streamsFiles: false, depth + 1);
    }

    // The type is this spec's, even where another generates the schema's usual one.
    TypeName OwnName(Form form, Site site) => names.Claim(site with { Within = null }, () => form.Encoding.At);

    bool Departs(Form form, int depth)
    {
        var shape = form.Shape;
        var found = classifier.Of(shape);
        if (found is { Kind: Kind.Union, Choice: not null })
            return depth < DeepestUnion
                && variants.Of(shape, found).Exists(variant => Departs(form with { Shape = variant.Shape }, depth + 1));
        if (found.Kind != Kind.Object)
            return false;
        return shape.Properties().Exists(property => files.Departs(form, property.Name, shapes.Of(property.Schemas)))
            || !ObjectShapes.OtherSchemas(shape, isForm: true).SequenceEqual(ObjectShapes.OtherSchemas(shape, isForm: false));
    }
}
