using System.Globalization;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Reads the values that a schema holds: its enum, const and default.</summary>
internal static class ConstantReader
{
    /// <summary>Beside an enum that lacks it, a const allows nothing.</summary>
    public static List<Constant> ReadConst(Node entry, Node node) =>
        node["enum"] is { } listed && listed.Children.All(value => value.ToJson() != entry.ToJson()) ? [] : [Read(entry)];

    public static List<Constant>? ReadEnum(Node entry, Node node, Reading reading)
    {
        if (entry.Kind != NodeKind.Sequence)
            return reading.Ignore<List<Constant>>(entry, "a list");
        var namesNode = node["x-enum-varnames"] ?? node["x-enumNames"];
        var names = reading.Items(namesNode);
        if (names.Count > 0 && names.Count != entry.Children.Count)
            reading.Report(
                Problems.Reinterpreted,
                namesNode!,
                $"There are {names.Count} names for {entry.Children.Count} values, and they are paired in order. Give each value one."
            );
        var descriptions = node["x-enum-descriptions"]?.Children ?? [];
        return
        [
            .. entry.Children.Select(
                (value, index) =>
                    Read(value) with
                    {
                        Name = names.ElementAtOrDefault(index)?.Text,
                        Description = descriptions.ElementAtOrDefault(index)?.Text,
                    }
            ),
        ];
    }

    public static Constant Read(Node value)
    {
        var type = value.Kind switch
        {
            NodeKind.Null => JsonTypes.Null,
            NodeKind.Boolean => JsonTypes.Boolean,
            NodeKind.Number => long.TryParse(value.JsonNumber, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _)
                ? JsonTypes.Integer
                : JsonTypes.Number,
            NodeKind.String => JsonTypes.String,
            NodeKind.Sequence => JsonTypes.Array,
            _ => JsonTypes.Object,
        };
        return new(type, value.Text, value.ToJson(), value.Position);
    }
}
