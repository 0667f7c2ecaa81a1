namespace MultipartGen.Xml;

/// <summary>Counts each element's attributes before XmlReader sees them, since it takes quadratic time over those of one element.</summary>
static class XmlAttributeCount
{
    public static void Check(ReadOnlySpan<char> xml, BodySettings settings)
    {
        // An app that lowers MaxParts for its forms does not mean its XML.
        var most = Math.Max(settings.MaxParts, BodySettings.Default.MaxParts);
        // The shortest attribute takes five characters.
        while (xml.Length / 5 > most)
        {
            xml = After(xml, "<");
            if (xml.StartsWith("!--"))
                xml = After(xml[3..], "-->");
            else if (xml.StartsWith("![CDATA["))
                xml = After(xml, "]]>");
            else if (xml.StartsWith("?"))
                xml = After(xml, "?>");
            else if (CountInTag(ref xml) > most)
                throw BindingException.TooLarge("The number of an element's attributes", nameof(BodyOptions.MaxParts), most);
        }
    }

    static int CountInTag(ref ReadOnlySpan<char> xml)
    {
        var count = 0;
        for (; xml.IndexOfAny('>', '"', '\'') is >= 0 and var at && xml[at] != '>'; count++)
            xml = After(xml[(at + 1)..], xml.Slice(at, 1));
        xml = After(xml, ">");
        return count;
    }

    static ReadOnlySpan<char> After(ReadOnlySpan<char> xml, scoped ReadOnlySpan<char> mark) =>
        xml.IndexOf(mark) is >= 0 and var at ? xml[(at + mark.Length)..] : default;
}
