using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Documents;

/// <summary>Writes compact JSON in ASCII, which no encoding or line ending can change.</summary>
internal static class JsonText
{
    public static string Quote(string text) => AppendQuoted(new StringBuilder(text.Length + 2), text).ToString();

    public static string Write(Node node) => Append(new StringBuilder(), node).ToString();

    static StringBuilder Append(StringBuilder json, Node node) =>
        node.Kind switch
        {
            NodeKind.Mapping => AppendChildren(json.Append('{'), node).Append('}'),
            NodeKind.Sequence => AppendChildren(json.Append('['), node).Append(']'),
            NodeKind.String => AppendQuoted(json, node.Text),
            NodeKind.Number => json.Append(node.JsonNumber),
            NodeKind.Null => json.Append("null"),
            _ => json.Append(node.Text),
        };

    static StringBuilder AppendChildren(StringBuilder json, Node parent)
    {
        for (var i = 0; i < parent.Children.Count; i++)
        {
            if (i > 0)
                json.Append(',');
            if (parent.Kind == NodeKind.Mapping)
                AppendQuoted(json, parent.Children[i].Key).Append(':');
            Append(json, parent.Children[i]);
        }

        return json;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    static StringBuilder AppendQuoted(StringBuilder json, string text)
    {
        json.Append('"');
        foreach (var character in text)
        {
            _ = character switch
            {
                '"' or '\\' => json.Append('\\').Append(character),
                '\n' => json.Append("\\n"),
                '\r' => json.Append("\\r"),
                '\t' => json.Append("\\t"),
                < ' ' or > '~' => json.Append("\\u").Append(((int)character).ToString("x4", CultureInfo.InvariantCulture)),
                _ => json.Append(character),
            };
        }

        return json.Append('"');
    }
}
