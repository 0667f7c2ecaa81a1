namespace MultipartGen.Generator.Planning.Plans;

/// <summary>The kinds of type that a schema can become.</summary>
internal enum Kind
{
    Any,
    Boolean,
    Integer,
    Number,
    String,
    Enum,
    File,
    Array,
    Object,
    Union,

    /// <summary>A list of types, which is planned as a <see cref="Union"/>.</summary>
    SeveralTypes,
}
