using System.Runtime.CompilerServices;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Where a value stands, for naming a type that no single schema defines.</summary>
/// <param name="Name">What to call such a type.</param>
/// <param name="Within">A schema of the type that holds the value.</param>
internal readonly record struct Site(string Name, Schema? Within = null)
{
    public Site Then(string word) => this with { Name = Name + word };
}

/// <summary>Gives every shape its C# type. A named type is planned later, from a queue, so that references never deepen the stack.</summary>
internal sealed class TypePlanner
{
    // Deeper generic types slow the compiler down, and nobody could read them.
    const int DeepestCollection = 16;

    readonly Dictionary<Definition, Value> named = [];
    readonly Dictionary<BareSchema, Value> repeated = [];
    readonly Queue<Action> unplanned = [];
    readonly List<Schema> collections = [];
    readonly CancellationToken cancellationToken;
    readonly ScalarPlanner scalars;

    sealed record Definition(Kind Kind, EquatableArray<Schema> Parts);

    sealed record BareSchema(Schema? Ref, JsonTypes Types, string? Format, bool Nullable);

    public TypePlanner(Api api, Settings settings, ProblemList problems, CancellationToken cancellationToken)
    {
        (Settings, Problems, this.cancellationToken) = (settings, problems, cancellationToken);
        Classifier = new(Shapes);
        Names = new(settings, api);
        Secrets = new(api);
        Rules = new(Names.Qualified(settings.Name + "Rules"), Shapes, Classifier);
        Hierarchies = new(api, Shapes, Classifier);
        (scalars, Objects, Unions) = (new(this), new(this), new(this));
    }

    public Settings Settings { get; }
    public ProblemList Problems { get; }
    public Shapes Shapes { get; } = new();
    public Classifier Classifier { get; }
    public TypeNames Names { get; }
    public Secrets Secrets { get; }
    public RuleBook Rules { get; }
    public Hierarchies Hierarchies { get; }
    public ObjectPlanner Objects { get; }
    public UnionPlanner Unions { get; }
    public List<EnumPlan> Enums => scalars.Enums;

    public Value Plan(Schema? schema, Site site) => Plan(Shapes.Of(schema), site);

    public Value Plan(Shape shape, Site site)
    {
        if (Repeated(shape) is { } known)
            return known;
        var value = PlanAnew(shape, site);
        if (
            BareOf(shape) is { } bare
            && (value.IsScalar || (bare.Ref is not null && value.Type.StartsWith("Api::", StringComparison.Ordinal)))
        )
            repeated[bare] = value;
        return value;
    }

    /// <summary>The value of a shape like one that has been planned. Large specs repeat a few scalars and references many thousand times.</summary>
    public Value? Repeated(Shape shape) => BareOf(shape) is { } bare && repeated.TryGetValue(bare, out var known) ? known : null;

    [MethodImpl(Jit.OptimizeAtOnce)]
    BareSchema? BareOf(Shape shape) =>
        shape.Last is { IsBare: true, ComponentName: null } and ({ Ref: null } or { Types: JsonTypes.Unspecified }) and var schema
        && shape == Shapes.Of(schema)
            ? new(schema.Ref, schema.Types, schema.Format, schema.Nullable)
            : null;

    [MethodImpl(Jit.OptimizeAtOnce)]
    Value PlanAnew(Shape shape, Site site)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var found = Classifier.Of(shape);
        if (
            shape.Parts.Count > 1
            && shape.Intersect(out var contradicting) is var kept
            && contradicting is not null
            && found.Kind != Kind.Union
        )
            Problems.Add(
                Diagnostics.Problems.Reinterpreted,
                contradicting.At,
                $"This schema's type contradicts one that it is combined with, so it is read as {kept.ToString().ToLowerInvariant()}. Make them agree."
            );
        if (found.Kind != Kind.Enum && shape.Enum is [var first, ..] values && Constants.Fitting(values, shape.DeclaredTypes).Count == 0)
            Problems.Add(
                Diagnostics.Problems.Ignored,
                first.At,
                "No value of this enum has the schema's type, so the enum is ignored. Correct the type or the values."
            );
        var value = scalars.Custom(shape, found)
            ?? found.Kind switch
            {
                Kind.Any => Untyped(shape),
                Kind.Array => Collection(shape, () => List(shape, site)),
                Kind.Object when Objects.IsMap(shape) => Collection(shape, () => Objects.Map(shape, site)),
                Kind.Object => Objects.Record(shape, site),
                Kind.Union or Kind.SeveralTypes => Unions.Plan(shape, found, site),
                _ => scalars.Plan(shape, found, site),
            };
        return Annotated(value, shape);
    }

    /// <summary>Adds what the schema says of the place, rather than of the type.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Value Annotated(Value value, Shape shape) =>
        value with
        {
            // A JsonElement holds null itself.
            Nullable = shape.AllowsNull == true && (value.Kind != Kind.Any || value.IsCustom),
            ReadOnly = shape.Parts.Any(part => part.ReadOnly),
            WriteOnly = shape.Parts.Any(part => part.WriteOnly),
            Secret = value.Kind == Kind.Any || value.IsCustom ? Secrets.HoldsSecret(shape) : Secrets.IsSecret(shape),
            Default = Constants.Default(shape, value, Problems),
            Xml = shape.Outermost(part => part.Xml) is { } xml ? XmlNames.Expression(xml, shape) : null,
        };

    public Value Untyped(Shape shape) =>
        Value.Any with
        {
            Rule = Rules.For(shape, _ => Keywords.All, orNull: shape.AllowsNull == true && shape.Parts.Any(part => part.Nullable)),
        };

    /// <summary>The one type of all shapes whose defining parts are these. It is named for the outermost, if that alone defines it.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Value Named(Kind kind, Shape shape, Func<Schema, bool> defines, Site site, Func<TypeName, Value> create)
    {
        var parts = shape.Parts.Where(defines).ToList();
        var key = new Definition(kind, parts.ToEquatableArray());
        if (named.TryGetValue(key, out var known))
            return known;
        // The innermost schema that brings all these parts together is the one that defines the type.
        var owner = shape
            .Parts.SkipWhile(part => parts.Count > 0 && part != parts[parts.Count - 1])
            .FirstOrDefault(candidate =>
                Classifier.KindOf(candidate) == kind && Shapes.Of(candidate).Parts.Where(defines).SequenceEqual(parts)
            );
        var isVariant =
            owner is { ComponentName: null, Parent: { } parent }
            && Shapes.Choices(parent).Any(choice => choice.Branches.Contains(owner))
            && owner.Extensions.Name is null;
        return named[key] = create(
            owner is null || isVariant || !Names.HasPlace(owner) ? Names.Claim(site.Name, site.Within) : Names.Claim(owner)
        );
    }

    public void Later(Action plan) => unplanned.Enqueue(plan);

    /// <summary>Plans every named type that has been asked for.</summary>
    public void Drain()
    {
        while (unplanned.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            unplanned.Dequeue()();
        }
    }

    public Value List(Shape shape, Site site, Value? items = null)
    {
        // Items beside prefixItems apply only to the rest, so they cannot give the type. A tuple of one scalar type still can.
        var tuple = shape.Outermost(part => part.PrefixItems.Count > 0 ? part : null);
        var typed = shape.Parts.Where(part => part.Items is not null && part.PrefixItems.Count == 0).Select(part => part.Items!).ToList();
        items ??= typed.Count == 0 && tuple is not null ? TupleItems(tuple, site) : Plan(Shapes.Of(typed), site.Then("Item"));
        return items.InList() with
        {
            Limits = Limits.Of(shape, Kind.Array),
            Rule = Rules.For(shape, part =>
                Keywords.Enum | Keywords.Applicators | Keywords.ArrayExtras | (part.PrefixItems.Count > 0 ? Keywords.Items : Keywords.None)
            ),
        };
    }

    Value TupleItems(Schema tuple, Site site)
    {
        var isClosed = tuple.Items?.IsFalse == true || tuple.MaxItems <= tuple.PrefixItems.Count;
        var all = tuple.PrefixItems.Concat(isClosed ? [] : new[] { tuple.Items }).Select(Shapes.Of).ToList();
        if (
            !all.TrueForAll(item =>
                Classifier.Of(item).Kind is Kind.Boolean or Kind.Integer or Kind.Number or Kind.String && item.AllowsNull != true
            )
        )
            return Value.Any;
        var values = all.ConvertAll(item => Plan(item, site));
        return values.TrueForAll(value => value.Codec == values[0].Codec)
            ? new(values[0].Kind, values[0].Type, values[0].Codec, values[0].IsStruct)
            : Value.Any;
    }

    /// <summary>An array or a map that holds itself has no C# type.</summary>
    Value Collection(Shape shape, Func<Value> plan)
    {
        var defining = shape.Parts.FirstOrDefault(part =>
            part.Items is not null || part.Additional is not null || part.PatternProperties.Count > 0
        );
        if (defining is null)
            return plan();
        if (collections.Count >= DeepestCollection || collections.Contains(defining))
            return Untyped(shape);
        collections.Add(defining);
        var value = plan();
        collections.RemoveAt(collections.Count - 1);
        return value;
    }
}
