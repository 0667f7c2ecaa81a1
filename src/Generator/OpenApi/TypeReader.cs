using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Reads a schema's <c>type</c>, and the words that specs write in place of the proper ones.</summary>
internal static class TypeReader
{
    static readonly string[] Names = ["string", "integer", "number", "boolean", "array", "object", "null"];

    public static void Read(Node entry, Schema schema, Reading reading)
    {
        foreach (var name in entry.Kind == NodeKind.Sequence ? entry.Children : [entry])
        {
            var word = name.Kind == NodeKind.Null ? "null" : name.Text;
            var (type, proper) = word.ToLowerInvariant() switch
            {
                "null" => (JsonTypes.Null, "null"),
                "boolean" or "bool" => (JsonTypes.Boolean, "boolean"),
                "integer" or "int" or "long" => (JsonTypes.Integer, "integer"),
                "number" or "float" or "double" => (JsonTypes.Number, "number"),
                "string" or "file" => (JsonTypes.String, "string"),
                "array" => (JsonTypes.Array, "array"),
                "object" => (JsonTypes.Object, "object"),
                _ => (JsonTypes.Unspecified, ""),
            };
            if (word == "file")
                schema.Format = "binary";
            else if (type == JsonTypes.Unspecified)
                reading.Report(Problems.Malformed, name, NoType(name));
            else if (word != proper)
                reading.Report(Problems.Reinterpreted, name, $"'{word}' is not a type, and is read as '{proper}'. Write that.");
            schema.Types |= type;
        }
    }

    static string NoType(Node name)
    {
        if (name.IsCollection)
            return "Expected the name of a type. If 'type' is one of the object's members, move it under 'properties'.";
        var advice = Spelling.Closest(name.Text, Names) is { } near ? $"Did you mean '{near}'?" : $"Use {string.Join(", ", Names)}.";
        return $"'{name.Text}' is not a type. {advice}";
    }
}
