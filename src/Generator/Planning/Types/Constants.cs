using System.Globalization;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Fits enum values and defaults to their schema's type. Specs often quote a number, or leave a string unquoted.</summary>
internal static class Constants
{
    public static List<Constant> Fitting(IEnumerable<Constant> values, JsonTypes types) =>
        [.. values.Select(value => Fit(value, types)).OfType<Constant>()];

    /// <summary>The default as JSON, or null, with a warning where it had to be mended or dropped.</summary>
    public static string? Default(Shape shape, Value value, ProblemList problems)
    {
        if (shape.Outermost(part => part.Default) is not { Type: not JsonTypes.Null } given)
            return null;
        var types = value.Kind switch
        {
            Kind.Boolean => JsonTypes.Boolean,
            Kind.Integer => JsonTypes.Integer,
            Kind.Number => JsonTypes.Number,
            Kind.Enum => shape.DeclaredTypes == JsonTypes.Integer ? JsonTypes.Integer : JsonTypes.String,
            Kind.String => JsonTypes.String,
            Kind.Array => JsonTypes.Array,
            Kind.Object => JsonTypes.Object,
            _ => JsonTypes.Unspecified,
        };
        var fitted = Fit(given, types);
        if (fitted is not null && !IsValid(fitted, value))
            fitted = null;
        if (fitted != given)
        {
            var outcome = fitted is null ? "so it is ignored" : $"so it is read as {fitted.Json}";
            problems.Add(
                Problems.InvalidDefault,
                given.At,
                $"The default {(given.Json.Length > 60 ? "here" : given.Json)} is not a value of its schema, {outcome}. Correct it."
            );
        }

        return fitted?.Json;
    }

    static bool IsValid(Constant given, Value value) =>
        value.Type switch
        {
            _ when value.MemberFor is { } memberFor => memberFor(given.Text) is not null,
            "Lib::FilePart" => false,
            "Lib::Guid" => Guid.TryParse(given.Text, out _),
            "Lib::DateOnly" => DateTime.TryParseExact(given.Text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _),
            "Lib::DateTimeOffset" => System.Text.RegularExpressions.Regex.IsMatch(
                given.Text,
                @"\A\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d.*([Zz]|[-+]\d\d(:?\d\d)?)\z"
            ),
            "int" => double.TryParse(given.Json, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                && number is >= int.MinValue and <= int.MaxValue,
            _ => true,
        };

    static Constant? Fit(Constant value, JsonTypes types)
    {
        var isNumber = value.Type is JsonTypes.Integer or JsonTypes.Number;
        if (
            types == JsonTypes.Unspecified
            || value.Type == JsonTypes.Null
            || types.HasFlag(value.Type)
            || (isNumber && types.HasFlag(JsonTypes.Number))
        )
            return value;
        if (isNumber && types.HasFlag(JsonTypes.Integer))
            return IsWhole(value.Json) ? value : null;
        return (value.Type, types & ~JsonTypes.Null) switch
        {
            (JsonTypes.Integer or JsonTypes.Number or JsonTypes.Boolean, JsonTypes.String) => value with
            {
                Type = JsonTypes.String,
                Json = JsonText.Quote(value.Text),
            },
            (JsonTypes.String, JsonTypes.Number) when JsonNumbers.IsNumber(value.Text) => value with
            {
                Type = JsonTypes.Number,
                Json = value.Text,
            },
            (JsonTypes.String, JsonTypes.Integer) when JsonNumbers.IsNumber(value.Text) && IsWhole(value.Text) => value with
            {
                Type = JsonTypes.Integer,
                Json = value.Text,
            },
            (JsonTypes.String, JsonTypes.Boolean) when value.Text.ToLowerInvariant() is "true" or "false" => value with
            {
                Type = JsonTypes.Boolean,
                Json = value.Text.ToLowerInvariant(),
            },
            _ => null,
        };
    }

    static bool IsWhole(string number) =>
        double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value == Math.Floor(value);
}
