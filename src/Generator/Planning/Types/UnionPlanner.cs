using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Plans a oneOf, an anyOf or a list of types as a closed hierarchy, and lists the subtypes of a discriminated record.</summary>
internal sealed class UnionPlanner(TypePlanner types)
{
    const string Fallback = "Unrecognized";

    readonly Dictionary<JsonTypes, Schema> singleTypes = [];
    readonly Dictionary<(Schema, bool), Schema> withoutChoice = [];

    /// <summary>One alternative: the branch as it is written, and all that a value of it must satisfy.</summary>
    public sealed record Variant(Schema? Branch, Shape Shape);

    public List<CasesPlan> Unions { get; } = [];

    public Value Plan(Shape shape, Class found, Site site)
    {
        if (found is { Kind: Kind.Union, Choice: null } || Variants(shape, found).Count == 0)
            return types.Untyped(shape);
        var merges = found.Choice is null || Merges(shape, found.Choice);
        bool Defines(Schema part) =>
            found.Choice is null ? part.Types != JsonTypes.Unspecified || part.Ref is null && part.AllOf.Count == 0
            : merges ? ObjectPlanner.Defines(part) || part.Items is not null
            : part == found.Choice.Owner;
        var value = types.Named(found.Kind, shape, Defines, site, name => Declare(name, shape, found, types.Plan));
        return merges ? value : value with
        {
            Rule = types.Rules.For(shape, part => Keywords.All
                    & ~Keywords.Type
                    & ~(
                        part != found.Choice!.Owner ? Keywords.None
                        : found.Choice.IsExclusive ? Keywords.OneOf
                        : Keywords.AnyOf
                    ))
        };
    }

    /// <summary>A union whose variants the caller plans.</summary>
    public Value Declare(TypeName name, Shape shape, Class found, Func<Shape, Site, Value> plan)
    {
        if (!name.IsExternal)
            types.Later(() => Add(name.Name, shape, found, plan));
        return new(Kind.Union, name.Reference, $"Lib::Codecs.Union<{name.Reference}>()");
    }

    public List<Variant> Variants(Shape shape, Class found)
    {
        if (found.Choice is not { } choice)
        {
            JsonTypes[] all = [JsonTypes.Boolean, JsonTypes.Integer, JsonTypes.Number, JsonTypes.String, JsonTypes.Array, JsonTypes.Object];
            return
            [
                .. all.Where(type => shape.DeclaredTypes.HasFlag(type))
                    .Select(type => new Variant(null, new([.. shape.Parts, Single(type, shape)], false))),
            ];
        }

        var common = Merges(shape, choice)
            ? new Shape([.. shape.Parts.Select(part => part == choice.Owner ? WithoutChoice(choice) : part)], null)
            : Shape.Anything;
        var mapped = choice.Owner.Discriminator is { } discriminator
            ? discriminator.Mapping.Select(entry => entry.Schema).Append(discriminator.Default).OfType<Schema>()
            : [];
        var extra = mapped
            .Where(target => !choice.Branches.Any(branch => Reaches(branch, Shapes.Target(target), [])))
            .GroupBy(Shapes.Target)
            .Select(same => same.First());
        var variants = new List<Variant>();
        foreach (
            var branch in choice
                .Branches.Concat(extra)
                .GroupBy(branch => branch.Ref is null ? branch : Shapes.Target(branch))
                .Select(same => same.First())
        )
        {
            if (!Reaches(branch, choice.Owner, []))
                variants.Add(new(branch, common.And(types.Shapes.Of(branch))));
            else
                types.Problems.Add(
                    Problems.Ignored,
                    branch.At,
                    "This alternative leads back to its own union with nothing in between, so it is ignored. Remove it."
                );
        }

        return variants;
    }

    public CasesPlan Subtypes(string name, Schema owner)
    {
        var discriminator = types.Hierarchies.DiscriminatorOf(owner)!;
        var family = types
            .Hierarchies.Family(owner)
            .Select(schema => (Schema: schema, Value: types.Plan(schema, new(name))))
            .Where(member => !member.Value.IsCustom)
            .ToList();
        return new(name, Preface.None, family.Select(member => new CasePlan(member.Value.Type, Preface.None, default)).ToEquatableArray())
        {
            Variants = family
                .Select(member =>
                    Code.New(
                        $"{Code.Literal(types.Names.Stem(member.Schema))}, Lib::Codecs.Model<{member.Value.Type}>()",
                        TagSetting(member.Schema, types.Hierarchies.Tags(member.Schema, discriminator), discriminator)
                    )
                )
                .ToEquatableArray(),
            Settings = Code.Settings(Code.Text("Discriminator", discriminator.Property), $"Fallback = {Code.Number(family.Count - 1)}"),
        };
    }

    void Add(string name, Shape shape, Class found, Func<Shape, Site, Value> plan)
    {
        var variants = Variants(shape, found);
        var discriminator = found.Choice is null ? null : shape.Outermost(part => part.Discriminator);
        var tags = discriminator is null ? null : Tags(variants, discriminator);
        string[] reserved = [name, "Value", Fallback];
        var numbered = variants.Select((variant, index) => (variant, index)).ToList();
        var names = NameScope
            .OfRecord(reserved)
            .ClaimAll(
                numbered,
                item => CaseName(item.variant, item.index),
                (_, wanted) => NameScope.IsBuiltIn(wanted) || reserved.Contains(wanted) ? wanted + "Case" : null
            );
        var within = found.Choice?.Owner ?? shape.Parts[0];
        var values = numbered.ConvertAll(item =>
            plan(item.variant.Shape, new(name + Identifiers.Suffix(names[item.index]), within)) with
            {
                Nullable = false,
                Default = null,
                ReadOnly = false,
                WriteOnly = false,
                Constant = null,
            }
        );

        if (Secrets.IsMarked(within))
            values = values.ConvertAll(value => value with { Secret = true });
        var holdsSecret = Secrets.IsMarked(within) || variants.Exists(variant => types.Secrets.HoldsSecret(variant.Shape));

        // C# allows no conversion from an interface, and one from a type that two cases hold would be a guess.
        var counts = values.ToLookup(value => value.Type);
        bool Converts(Value value) =>
            counts[value.Type].Count() == 1
            && !value.IsCustom
            && value.Kind != Kind.Any
            && !value.Type.StartsWith("Lib::I", StringComparison.Ordinal)
            && value.Type != "Api::" + name;
        var cases = numbered.Select(item => new CasePlan(
            names[item.index],
            new(item.variant.Branch?.Description),
            [values[item.index].Member("Value", 0, required: true)],
            Converts: Converts(values[item.index])
        ));
        var unknown = new CasePlan(
            Fallback,
            new("What a client keeps when a response matches no other case. A server never gets it."),
            [(Value.Any with { Secret = holdsSecret }).Member("Value", 0, required: true)]
        );
        Unions.Add(
            new(name, Value.PrefaceOf(new([within], null), within.ComponentName is null ? [] : [within]), [.. cases, unknown])
            {
                Variants = numbered
                    .Select(item =>
                        values[item.index]
                            .Field(
                                names[item.index],
                                false,
                                tags is null ? null : TagSetting(item.variant.Branch!, tags[item.index], discriminator!)
                            )
                    )
                    .ToEquatableArray(),
                Settings = Code.Settings(
                    Code.Flag("Exclusive", found.Choice?.IsExclusive == true),
                    Code.Text("Discriminator", tags is null ? null : discriminator!.Property)
                ),
            }
        );
    }

    static string? TagSetting(Schema variant, List<string> tags, Discriminator discriminator) =>
        discriminator.Default is { } fallback && Shapes.Target(fallback) == Shapes.Target(variant) ? null : "Tags = " + Code.Literals(tags);

    /// <summary>Each variant's discriminator values, or null when they do not tell the variants apart, which are then tried in turn.</summary>
    List<List<string>>? Tags(List<Variant> variants, Discriminator discriminator)
    {
        var listed = variants.ConvertAll(variant =>
            variant.Shape.Properties().Find(property => property.Name == discriminator.Property) is { } declared
                ? types.Shapes.Of(declared.Schemas).Enum?.ConvertAll(value => value.Text)
                : null
        );
        var tags = variants
            .Select(
                (variant, index) =>
                {
                    var own = TagsOf(variant.Branch!, discriminator, 0);
                    return listed[index] is { } allowed && !own.Exists(allowed.Contains) ? allowed : own;
                }
            )
            .ToList();
        var all = tags.SelectMany(values => values).ToList();
        var usable =
            all.Distinct().Count() == all.Count
            && variants
                .Select(
                    (variant, index) => tags[index].Count > 0 || types.Classifier.Of(variant.Shape).Kind is not (Kind.Object or Kind.Union)
                )
                .All(isTagged => isTagged);
        if (!usable)
            types.Problems.Add(
                Problems.Ignored,
                variants[0].Branch!.At,
                $"The discriminator '{discriminator.Property}' does not tell these alternatives apart, so each is tried in turn. Give each its own value in 'mapping'."
            );
        return usable ? tags : null;
    }

    /// <summary>A variant that is a union or has subtypes answers to their values too.</summary>
    List<string> TagsOf(Schema branch, Discriminator discriminator, int depth)
    {
        var inner =
            depth < 8 && types.Classifier.Of(types.Shapes.Of(branch)) is { Kind: Kind.Union, Choice: { } choice }
                ? choice.Branches.SelectMany(nested => TagsOf(nested, discriminator, depth + 1))
                : [];
        return [.. types.Hierarchies.Tags(branch, discriminator).Concat(inner).Distinct()];
    }

    string CaseName(Variant variant, int index)
    {
        var own = variant.Branch is null ? variant.Shape : types.Shapes.Of(variant.Branch);
        if (variant.Branch?.Extensions.Name is { } chosen)
            return Identifiers.Type(chosen);
        if (
            variant.Branch is not null
            && own.Parts.Where(part => part.ComponentName is not null).ToList() is [.., var component]
            && own.Parts.Where(ObjectPlanner.Defines).All(types.Shapes.Of(component).Parts.Contains)
        )
            return types.Names.Stem(component);
        if (variant.Branch?.Title is { Length: > 0 and <= 40 } title)
            return Identifiers.Type(title);
        return types.Classifier.Of(own).Kind switch
        {
            Kind.Object
                when own.Properties()
                    .Select(property => types.Shapes.Of(property.Schemas).Enum)
                    .FirstOrDefault(values => values is [{ Type: JsonTypes.String }])
                    is [var tag] => Identifiers.Member(tag.Text),
            Kind.Object when types.Objects.IsMap(own) => "Object",
            Kind.Object or Kind.Any or Kind.Union or Kind.SeveralTypes => "Variant" + Code.Number(index + 1),
            Kind.String when own.Format is "uuid" or "date" or "date-time" => Identifiers.Type(own.Format),
            var kind => kind.ToString(),
        };
    }

    /// <summary>Whether the schemas around a choice have members or items, or forbid others, which then holds for each variant.</summary>
    bool Merges(Shape shape, Choice choice) =>
        shape.Parts.Any(part => part.Properties.Count > 0 || part.Items is not null)
        || (
            shape.Parts.Any(part => part is { Additional.IsFalse: true, PatternProperties.Count: 0 })
            && choice.Branches.Any(branch => types.Shapes.Of(branch).Properties().Count > 0)
        )
        || (
            shape.DeclaredTypes == JsonTypes.Object
            && choice.Branches.Any(branch =>
                branch is { Ref: null, Types: JsonTypes.Unspecified, DeclaresProperties: false, AllOf.Count: 0, Required.Count: > 0 }
            )
        );

    bool Reaches(Schema from, Schema target, HashSet<Schema> seen)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        var shape = types.Shapes.Of(from);
        return seen.Add(from)
            && (
                shape.Parts.Contains(target)
                || (
                    types.Classifier.Of(shape).Kind == Kind.Union
                    && shape
                        .Parts.SelectMany(Shapes.Choices)
                        .SelectMany(choice => choice.Branches)
                        .Any(branch => Reaches(branch, target, seen))
                )
            );
    }

    Schema Single(JsonTypes type, Shape shape) =>
        singleTypes.TryGetValue(type, out var known) ? known : singleTypes[type] = new(() => shape.Parts[0].At) { Types = type };

    Schema WithoutChoice(Choice choice)
    {
        if (withoutChoice.TryGetValue((choice.Owner, choice.IsExclusive), out var known))
            return known;
        var copy = choice.Owner.Copy();
        if (choice.IsExclusive)
            copy.OneOf = [];
        else
            copy.AnyOf = [];
        (copy.Discriminator, copy.Default, copy.Role, copy.ComponentName) = (null, null, "", null);
        copy.Parent = choice.Owner;
        return withoutChoice[(choice.Owner, choice.IsExclusive)] = copy;
    }
}
