using System.Globalization;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Fits enum values and defaults to their schema's type. Specs often quote a number, or leave a string unquoted.</summary>
internal static class Constants
{
    public static List<Constant> Fitting(IEnumerable<Constant> values, JsonTypes types) =>
        [.. values.Select(value => Fit(value, types)).OfType<Constant>()];

    /// <summary>The value itself, what it was likely meant to be, or null when it cannot have one of the types.</summary>
    public static Constant? Fit(Constant value, JsonTypes types)
    {
        if (types == JsonTypes.Unspecified || value.Type == JsonTypes.Null || types.HasFlag(value.Type))
            return value;
        var isNumber = value.Type is JsonTypes.Integer or JsonTypes.Number;
        if (isNumber && types.HasFlag(JsonTypes.Number))
            return value;
        if (isNumber && types.HasFlag(JsonTypes.Integer))
            return IsWhole(value.Json) ? value : null;

        var wanted = types & ~JsonTypes.Null;
        return Respelled(value, wanted) is { } json ? value with { Type = wanted, Json = json } : null;
    }

    static string? Respelled(Constant value, JsonTypes wanted) =>
        (value.Type, wanted) switch
        {
            (JsonTypes.Integer or JsonTypes.Number or JsonTypes.Boolean, JsonTypes.String) => JsonText.Quote(value.Text),
            (JsonTypes.String, JsonTypes.Number) when JsonNumbers.IsNumber(value.Text) => value.Text,
            (JsonTypes.String, JsonTypes.Integer) when JsonNumbers.IsNumber(value.Text) && IsWhole(value.Text) => value.Text,
            (JsonTypes.String, JsonTypes.Boolean) when value.Text.ToLowerInvariant() is "true" or "false" => value.Text.ToLowerInvariant(),
            _ => null,
        };

    static bool IsWhole(string number) =>
        double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value == Math.Floor(value);
}
