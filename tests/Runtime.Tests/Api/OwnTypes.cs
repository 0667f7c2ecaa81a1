using System.Text.Json;
using System.Text.Json.Serialization;

namespace MultipartGen.Tests;

public readonly record struct Sku(string Code) : IParsable<Sku>
{
    public static Sku Parse(string s, IFormatProvider provider) => TryParse(s, provider, out var sku) ? sku : throw new FormatException();

    public static bool TryParse(string s, IFormatProvider provider, out Sku result)
    {
        result = new(s.Split('-')[^1]);
        return s.StartsWith("SKU-", StringComparison.Ordinal);
    }

    public override string ToString() => $"SKU-{Code}";
}

public sealed record Point(int X, int Y);

public sealed class PointConverter : JsonConverter<Point>
{
    public override Point Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize<int[]>(ref reader) is [var x, var y] ? new(x, y) : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, Point value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, new[] { value.X, value.Y });
}
