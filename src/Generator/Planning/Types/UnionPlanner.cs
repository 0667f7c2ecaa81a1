using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Plans a oneOf, an anyOf or a list of types as a closed hierarchy.</summary>
internal sealed class UnionPlanner(
    Variants variantsOf,
    Secrets secrets,
    NamedTypes namedTypes,
    Declarations declarations,
    RuleBook rules,
    CaseNames caseNames,
    UnionTags unionTags,
    PlanValue plan
)
{
    static readonly Preface FallbackPreface = new("What a client keeps when a response matches no other case. A server never gets it.");

    public ValuePlan Plan(Shape shape, Classification found, Site site)
    {
        // A union with no choice is one that was met again while it was being classified.
        if (found is { Kind: Kind.Union, Choice: null } || variantsOf.Of(shape, found).Count == 0)
            return rules.Untyped(shape);
        if (found.Choice is not { } choice)
            return Named(DefinesTypes);
        if (variantsOf.Merges(shape, choice))
            return Named(part => ObjectShapes.Defines(part) || part.Items is not null);

        // What stands around the choice is no part of the variants, so a rule checks it.
        return Named(part => part == choice.Owner) with
        {
            Rule = rules.For(shape, part => Around(choice, part)),
        };

        ValuePlan Named(Func<Schema, bool> defines) =>
            namedTypes.Get(found.Kind, shape, defines, site, name => Declare(name, shape, found, site, plan));
    }

    /// <summary>A union whose variants the caller plans.</summary>
    public ValuePlan Declare(TypeName name, Shape shape, Classification found, Site site, PlanValue planVariant)
    {
        var inside = site.Inside(name.Name, found.Choice?.Owner ?? shape.Parts[0]);
        if (!name.IsExternal)
            declarations.Later(() => declarations.Unions.Add(CasesOf(shape, found, inside, planVariant)));
        return new(new UnionType(name));
    }

    static bool DefinesTypes(Schema part) => part.Types != JsonTypes.Unspecified || (part.Ref is null && part.AllOf.Count == 0);

    static Keywords Around(Choice choice, Schema part)
    {
        var keywords = Keywords.All & ~Keywords.Type;
        if (part != choice.Owner)
            return keywords;
        return keywords & ~(choice.IsExclusive ? Keywords.OneOf : Keywords.AnyOf);
    }

    CasesPlan CasesOf(Shape shape, Classification found, Site site, PlanValue planVariant)
    {
        var owner = site.Within!;
        var variants = variantsOf.Of(shape, found);
        var names = caseNames.Of(site.Name, variants);

        var fields = new FieldPlan[variants.Count];
        for (var index = 0; index < fields.Length; index++)
        {
            var variant = variants[index];
            var value = planVariant(variant.Shape, site.Then(Identifiers.Suffix(names[index])) with { IsCase = true });
            if (variant.Branch is { IsNullBranch: true })
                value = value with { Rule = rules.Never };
            fields[index] = new(names[index], AsVariant(value, owner));
        }

        var table = new UnionTable(new(fields)) { Exclusive = found.Choice?.IsExclusive == true };
        var byType = fields.ToLookup(field => field.Value.Type.Erased);
        var cases = fields.Select((field, index) => CaseOf(field, variants[index], site.Name, byType));
        return new(site.Name, Prefaces.OfType([owner]), [.. cases, FallbackCase(owner, variants)])
        {
            Union = found.Choice is null ? table : unionTags.AddTo(table, variants, shape.Outermost(part => part.Discriminator)),
        };
    }

    // Null and a default belong to the place where the union stands.
    static ValuePlan AsVariant(ValuePlan value, Schema owner) =>
        value.Standalone() with
        {
            Nullable = false,
            TakesNull = false,
            Constant = null,
            Secret = value.Secret || Secrets.IsMarked(owner),
        };

    static CasePlan CaseOf(FieldPlan field, Variant variant, string union, ILookup<TypePlan, FieldPlan> byType)
    {
        // A conversion from a type that two cases hold would be a guess.
        var converts = CanConvert(field.Value.Type, union) && byType[field.Value.Type.Erased].Count() == 1;
        return new(field.Name, new(variant.Branch?.Description), [MemberPlan.OfCase(field.Value, CaseNames.ValueName)])
        {
            Converts = converts,
        };
    }

    // No conversion can start from an interface, which a user's type may be, or from the union itself. Raw JSON is the fallback's.
    static bool CanConvert(TypePlan type, string union) =>
        type is not (AnyType or UserType or CollectionType) && type != new UnionType(new TypeName(union));

    CasePlan FallbackCase(Schema owner, List<Variant> variants)
    {
        var holdsSecret = Secrets.IsMarked(owner) || variants.Exists(variant => secrets.HoldsSecret(variant.Shape));
        return new(
            CaseNames.Fallback,
            FallbackPreface,
            [MemberPlan.OfCase(ValuePlan.Any with { Secret = holdsSecret }, CaseNames.ValueName)]
        );
    }
}
