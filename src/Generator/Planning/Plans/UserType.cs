namespace MultipartGen.Generator.Planning.Plans;

/// <summary>A type that the user named, of which nothing else is known.</summary>
internal sealed record UserType(string Name) : TypePlan
{
    /// <summary>The scalar that it is parsed from, unless it has a converter.</summary>
    public ScalarType? Wire { get; init; }

    /// <summary>The name of its JsonConverter.</summary>
    public string? Converter { get; init; }

    public override Kind Kind => Wire?.Kind ?? Kind.Any;

    public override TypePlan Erased => IsText ? ScalarType.Text : new UserType(Name);

    // Mapping a format to string is how users turn its parsing off.
    bool IsText => Name == "string";

    public override ConstantPlan? ConstantFor(string wire) => IsText ? new TextConstant(wire) : null;
}
