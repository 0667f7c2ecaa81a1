namespace MultipartGen.Xml;

/// <summary>An element or an attribute as it was read. LINQ to XML will not do, as it can keep the names that it has seen for good.</summary>
sealed class XmlItem(string localName, string namespaceName, string text = "")
{
    List<XmlItem>? attributes,
        elements;

    public string LocalName => localName;

    public string Namespace => namespaceName;

    /// <summary>An attribute's value, or the text that stands directly in an element.</summary>
    public string Text { get; set; } = text;

    /// <summary>Leaves out the declarations of namespaces.</summary>
    public IReadOnlyList<XmlItem> Attributes => attributes ?? (IReadOnlyList<XmlItem>)[];

    public IReadOnlyList<XmlItem> Elements => elements ?? (IReadOnlyList<XmlItem>)[];

    public bool HasElements => elements is not null;

    public bool IsNil =>
        attributes is not null
        && attributes.Exists(attribute => attribute is { LocalName: "nil", Namespace: XmlName.InstanceNamespace, Text: "true" or "1" });

    public void AddAttribute(XmlItem attribute) => (attributes ??= new(1)).Add(attribute);

    public void AddElement(XmlItem element) => (elements ??= new(1)).Add(element);
}
