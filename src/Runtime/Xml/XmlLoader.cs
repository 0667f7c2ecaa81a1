using System.Xml;

namespace MultipartGen.Xml;

/// <summary>Reads an XML document into items, within the limits on its depth and its memory.</summary>
sealed class XmlLoader(CodecContext context)
{
    const int StepsPerNode = 1000;

    // An item, its place in a list, and that list or its name.
    const int ItemWeight = 96;

    static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };

    // The elements that are open, and where the text of each begins.
    readonly Stack<(XmlItem Element, int TextStart)> open = [];
    readonly StringBuilder text = new();
    XmlItem? root;

    /// <summary>The root element. Null after a fault.</summary>
    public XmlItem? Load(string xml)
    {
        var settings = context.Mode.Settings;
        XmlAttributeCount.Check(xml, settings);
        context.Keep(Weights.Text(xml.Length));
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml), Settings);
            while (reader.Read())
            {
                context.Allow(StepsPerNode);
                if (reader.Depth > settings.MaxDepth)
                    return Fail($"The XML is nested deeper than {settings.MaxDepth} levels (MaxDepth).");
                Take(reader);
            }

            return root;
        }
        catch (XmlException exception)
        {
            return Fail($"Expected well-formed XML with no DTD, but it fails at line {exception.LineNumber}, column {exception.LinePosition}.");
        }
    }

    void Take(XmlReader reader)
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element:
                Begin(reader);
                break;
            case XmlNodeType.EndElement:
                End();
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace when open.Count > 0:
                text.Append(reader.Value);
                break;
        }
    }

    void Begin(XmlReader reader)
    {
        context.Keep(ItemWeight * (1L + reader.AttributeCount));
        var element = new XmlItem(reader.LocalName, reader.NamespaceURI);
        if (open.TryPeek(out var parent))
            parent.Element.AddElement(element);
        root ??= element;
        if (!reader.IsEmptyElement)
            open.Push((element, text.Length));
        while (reader.MoveToNextAttribute())
            if (reader.NamespaceURI != "http://www.w3.org/2000/xmlns/")
                element.AddAttribute(new(reader.LocalName, reader.NamespaceURI, reader.Value));
    }

    void End()
    {
        var (element, start) = open.Pop();
        if (text.Length == start)
            return;
        context.Keep(Weights.Text(text.Length - start));
        element.Text = text.ToString(start, text.Length - start);
        text.Length = start;
    }

    XmlItem? Fail(FormattableString message)
    {
        context.Fail(FormattableString.Invariant(message));
        return null;
    }
}
