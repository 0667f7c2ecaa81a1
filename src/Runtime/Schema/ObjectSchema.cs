namespace MultipartGen.CompilerServices;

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
