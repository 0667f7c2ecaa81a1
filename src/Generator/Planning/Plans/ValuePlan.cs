namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A type, with all that the schema asks of a value at one place.</summary>
internal sealed record ValuePlan(TypePlan Type)
{
    public static readonly ValuePlan Any = new(new AnyType());
    public static readonly ValuePlan Text = new(ScalarType.Text);
    public static readonly ValuePlan File = new(new FileType());

    public bool Nullable { get; init; }

    /// <summary>Whether the schema allows null though the type does not show it. Only an optional member has a place for that.</summary>
    public bool TakesNull { get; init; }
    public BoundsPlan? Bounds { get; init; }
    public RuleId? Rule { get; init; }
    public JsonValue? Default { get; init; }
    public XmlPlan? Xml { get; init; }
    public bool ReadOnly { get; init; }
    public bool WriteOnly { get; init; }

    /// <summary>Whether it must never be printed.</summary>
    public bool Secret { get; init; }

    /// <summary>The only value that it can have.</summary>
    public ConstantPlan? Constant { get; init; }

    public Kind Kind => Type.Kind;

    public bool IsScalar => Kind is not (Kind.Any or Kind.Array or Kind.Object or Kind.Union);

    /// <summary>Whether it is a file, or a list of them.</summary>
    public bool IsFiles => Type is FileType or CollectionType { Collection: Collection.List, Item.Type: FileType };

    /// <summary>Just the type as a program sees it, and whether it is nullable.</summary>
    public ValuePlan Erased => new(Type.Erased) { Nullable = Nullable };

    /// <summary>The value without what only a member can have: a direction and a default.</summary>
    public ValuePlan Standalone() =>
        ReadOnly || WriteOnly || Default is not null ? this with { ReadOnly = false, WriteOnly = false, Default = null } : this;

    public CollectionType In(Collection collection) => new(collection, Standalone());
}
