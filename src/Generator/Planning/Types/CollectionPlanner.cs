using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Plans lists and maps.</summary>
internal sealed class CollectionPlanner(Shapes shapes, Classifier classifier, RuleBook rules, OthersPlanner othersPlanner, PlanValue plan)
{
    public ValuePlan Plan(Shape shape, Kind kind, Site site) => kind == Kind.Array ? List(shape, site) : Map(shape, site, isForm: false);

    public ValuePlan List(Shape shape, Site site) => List(shape, ItemsOf(shape, site));

    /// <summary>A list whose items the caller has planned.</summary>
    public ValuePlan List(Shape shape, ValuePlan items) =>
        new(items.In(Collection.List)) { Bounds = Bounds.Of(shape, Kind.Array), Rule = rules.For(shape, UncheckedInList) };

    public ValuePlan Map(Shape shape, Site site, bool isForm)
    {
        var others = othersPlanner.PlanMap(shape, site, isForm);
        return new((others.Values ?? ValuePlan.Any).In(Collection.Map))
        {
            Bounds = Bounds.Of(shape, Kind.Object),
            Rule = rules.For(shape, part => others.UncheckedIn(part) | Keywords.Members),
        };
    }

    static Keywords UncheckedInList(Schema part) =>
        Keywords.Enum
        | Keywords.Applicators
        | Keywords.ArrayExtras
        | Keywords.Unevaluated
        | (part.PrefixItems.Count > 0 ? Keywords.Items : Keywords.None);

    ValuePlan ItemsOf(Shape shape, Site site)
    {
        // Items beside prefixItems apply only to the rest, so they cannot give the type. A tuple of one scalar type still can.
        var typed = shape.Parts.Where(part => part.Items is not null && part.PrefixItems.Count == 0).Select(part => part.Items!).ToList();
        if (typed.Count == 0 && shape.Outermost(part => part.PrefixItems.Count > 0 ? part : null) is { } tuple)
            return TupleItems(tuple, site);
        return plan(shapes.Of(typed), site.Then("Item"));
    }

    ValuePlan TupleItems(Schema tuple, Site site)
    {
        var items = tuple.PrefixItems.Select(shapes.Of).ToList();
        var isClosed = tuple.Items?.IsFalse == true || tuple.MaxItems <= tuple.PrefixItems.Count;
        if (!isClosed)
            items.Add(shapes.Of(tuple.Items));
        if (!items.TrueForAll(IsPlainScalar))
            return ValuePlan.Any;
        var types = items.ConvertAll(item => plan(item, site).Type);
        return types.TrueForAll(type => type == types[0]) ? new(types[0]) : ValuePlan.Any;
    }

    bool IsPlainScalar(Shape item) =>
        classifier.KindOf(item) is Kind.Boolean or Kind.Integer or Kind.Number or Kind.String && item.AllowsNull != true;
}
