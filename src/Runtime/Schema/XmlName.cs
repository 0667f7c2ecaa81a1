namespace MultipartGen.CompilerServices;

/// <summary>How a value looks in XML: OpenAPI's xml object.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class XmlName
{
    /// <summary>The element's or attribute's name, if not the member's.</summary>
    public string? Name { get; init; }

    /// <summary>Its namespace.</summary>
    public string? Namespace { get; init; }

    /// <summary>The prefix to write for the namespace.</summary>
    public string? Prefix { get; init; }

    /// <summary>Whether the value is an attribute.</summary>
    public bool Attribute { get; init; }

    /// <summary>Whether an array has an element around its items.</summary>
    public bool Wrapped { get; init; }

    /// <summary>Whether the value is the text of its object's element.</summary>
    public bool Text { get; init; }

    /// <summary>Whether that text is written as CDATA.</summary>
    public bool CData { get; init; }

    internal const string InstanceNamespace = "http://www.w3.org/2001/XMLSchema-instance";

    internal static string LocalName(Field field, string fallback) =>
        System.Xml.XmlConvert.EncodeLocalName(field.Xml?.Name ?? fallback) is { Length: > 0 } name ? name : "item";

    /// <summary>Whether an array's items stand directly in their object's element.</summary>
    internal static bool IsUnwrapped(Field field) => field.Codec is ListCodec && field.Xml is not { Wrapped: true };
}
