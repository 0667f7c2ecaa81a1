namespace MultipartGen.CompilerServices;

/// <summary>A generated type that is made of, and taken apart into, a row of values.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRow<TSelf>
    where TSelf : IRow<TSelf>
{
    /// <summary>Makes an instance of the values that were read.</summary>
    static abstract TSelf Create(Slots slots);

    /// <summary>Hands over the values to write.</summary>
    static abstract void Split(TSelf value, Slots slots);
}

/// <summary>A generated object model. After its fields come a slot for additional properties and one for streamed files.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IModel<TSelf> : IRow<TSelf>
    where TSelf : IModel<TSelf>
{
    /// <summary>Says what the model's schema says. Called once.</summary>
    static abstract ObjectSchema Describe();
}

/// <summary>A generated request. After its parameters come slots for the body, its content type and the preferred response type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRequest<TSelf> : IRow<TSelf>
    where TSelf : IRequest<TSelf>
{
    /// <summary>Says what the spec says of the operation. Called once.</summary>
    static abstract Operation Describe();
}

/// <summary>A generated closed set of cases. A case's value is in the first slot; a response's status and headers follow.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ICases<TSelf>
    where TSelf : ICases<TSelf>
{
    /// <summary>Makes the case with this number.</summary>
    static abstract TSelf CreateCase(int index, Slots slots);
}

/// <summary>A generated union, or the base of a discriminated hierarchy.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IUnion<TSelf> : ICases<TSelf>
    where TSelf : IUnion<TSelf>
{
    /// <summary>Says what the union's schema says. Called once.</summary>
    static abstract UnionSchema DescribeCases();

    /// <summary>The number of a record's subtype. A <see cref="ClosedSet"/> knows its own.</summary>
    static virtual int SubtypeOf(TSelf value) => throw new NotSupportedException();
}

/// <summary>The wire values of one spec's string enums.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IEnumValues
{
    /// <summary>A JSON object with an array for each enum, under the name of its type. Called once.</summary>
    static abstract ReadOnlySpan<byte> Describe();
}

/// <summary>What an object's schema says.</summary>
/// <param name="fields">The named members.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ObjectSchema(Field[] fields)
{
    internal FieldSet Fields { get; } = new(fields);

    /// <summary>The map that collects other members. With none, JSON keeps them untyped and forms skip them.</summary>
    public Codec? Additional { get; init; }

    /// <summary>Whether other members are refused.</summary>
    public bool Closed { get; init; }

    /// <summary>Whether the file fields have no properties, because they arrive as one sequence.</summary>
    public bool StreamsFiles { get; init; }

    /// <summary>What the schema asks beyond its types.</summary>
    public Rule? Rule { get; init; }
}

/// <summary>What a union's schema says.</summary>
/// <param name="variants">One field for each case.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnionSchema(Field[] variants)
{
    internal Field[] Variants => variants;

    /// <summary>Whether exactly one variant must match, as in oneOf.</summary>
    public bool Exclusive { get; init; }

    /// <summary>The member whose value is one of a variant's <see cref="Field.Tags"/>.</summary>
    public string? Discriminator { get; init; }

    /// <summary>The case in which a client keeps what matches no variant: one past the last for raw JSON.</summary>
    public int Fallback { get; init; } = variants.Length;
}
