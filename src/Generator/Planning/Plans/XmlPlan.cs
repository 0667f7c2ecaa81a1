namespace MultipartGen.Generator.Planning.Plans;

/// <summary>How a value looks in XML.</summary>
internal sealed record XmlPlan(string? Name, string? Namespace, string? Prefix)
{
    public bool Attribute { get; init; }
    public bool Wrapped { get; init; }
    public bool Text { get; init; }
    public bool CData { get; init; }
}
