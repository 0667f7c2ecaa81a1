using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Fuzz;

/// <summary>
/// Turns any text into a well-formed shelf, since nearly every mutation of real XML stops in the platform's parser, before our code.
/// <c>a(b)</c> is an element with text, and <c>_a(b)</c> an attribute.
/// </summary>
static partial class XmlShorthand
{
    static readonly XName Nil = XName.Get("nil", "http://www.w3.org/2001/XMLSchema-instance");

    public static byte[] Expand(byte[] input)
    {
        var root = new XElement("shelf");
        var open = root;
        foreach (Match token in Token().Matches(Encoding.ASCII.GetString(input)))
        {
            if (token.Groups["attribute"] is { Success: true, Value: var name })
                open.SetAttributeValue(name == "nil" ? Nil : name, token.Groups["value"].Value);
            else if (token.Groups["element"] is { Success: true } element)
                open.Add(open = new(element.Value));
            else if (token.Value == ")")
                open = open.Parent ?? root;
            else
                open.Add(token.Value);
        }

        return Encoding.UTF8.GetBytes(root.ToString(SaveOptions.DisableFormatting));
    }

    [GeneratedRegex(@"_(?!xmlns)(?<attribute>[a-z]+)\((?<value>[ -'*-~]*)\)|(?<element>[a-z]+)\(|[a-z]+|[\t\n\r -~]")]
    private static partial Regex Token();
}
