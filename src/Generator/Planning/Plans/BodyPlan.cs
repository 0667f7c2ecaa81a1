namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A body in one media type.</summary>
internal sealed record BodyPlan(string MediaType, BodyFormat Format, ValuePlan Value)
{
    public EncodingPlan? Encoding { get; init; }
    public bool HasFiles { get; init; }
    public bool Streams { get; init; }

    /// <summary>The name of an XML document's root.</summary>
    public string? Root { get; init; }

    /// <summary>Whether the media type is not one that its schema is natural in.</summary>
    public bool IsStrained { get; init; }

    /// <summary>Whether a client that has read it still holds a connection or a temp file.</summary>
    public bool HoldsResources =>
        HasFiles || Format == BodyFormat.Binary || Value.Type is CollectionType { Collection: Collection.Sequence };
}
