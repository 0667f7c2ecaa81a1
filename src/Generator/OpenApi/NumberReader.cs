using System.Globalization;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Reads the keywords whose values are numbers.</summary>
internal static class NumberReader
{
    public static void ReadBound(Node entry, Node node, Schema schema, Reading reading)
    {
        // Before 3.1, the exclusive keywords are flags on the inclusive ones.
        if (entry.Kind == NodeKind.Boolean && entry.Key.StartsWith("exclusive", StringComparison.Ordinal))
            return;
        if (Number(entry, reading) is not { } number)
            return;
        var exclusive = entry.Key switch
        {
            "minimum" => "exclusiveMinimum",
            "maximum" => "exclusiveMaximum",
            _ => "",
        };
        if (entry.Key == "multipleOf" && (number[0] == '-' || number.Split('e', 'E')[0].Trim('0', '.').Length == 0))
            reading.Ignore<string>(entry, "a number above zero");
        else
            schema.Bounds = [.. schema.Bounds, new(node[exclusive]?.IsTrue == true ? exclusive : entry.Key, number)];
    }

    static string? Number(Node entry, Reading reading)
    {
        if (entry.Kind == NodeKind.Number)
            return entry.JsonNumber;
        if (!JsonNumbers.IsNumber(entry.Text))
            return entry.Kind == NodeKind.Null ? null : reading.Ignore<string>(entry, "a number");
        reading.Report(Problems.Reinterpreted, entry, $"'{entry.Key}' is text, and is read as the number {entry.Text}. Remove its quotes.");
        return entry.Text;
    }

    public static long? ReadCount(Node entry, Reading reading)
    {
        if (Number(entry, reading) is not { } text)
            return null;
        if (long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
            return count;
        if (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value >= 0
            && value == Math.Floor(value)
        )
            return value >= long.MaxValue ? long.MaxValue : (long)value;
        reading.Ignore<string>(entry, "a whole number from zero up");
        return null;
    }
}
