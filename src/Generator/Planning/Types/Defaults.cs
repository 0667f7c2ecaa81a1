using System.Globalization;
using System.Text.RegularExpressions;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Holds a schema's default to the type that was planned for it.</summary>
internal static class Defaults
{
    const int LongestQuoted = 60;

    /// <summary>The default, or null, with a warning where it had to be mended or dropped.</summary>
    public static JsonValue? Of(Shape shape, TypePlan type, ProblemList problems)
    {
        if (shape.Outermost(part => part.Default) is not { Type: not JsonTypes.Null } given)
            return null;
        var fitted = Constants.Fit(given, WireTypes(shape, type.Kind));
        if (fitted is not null && !IsValid(fitted, type))
            fitted = null;
        if (fitted != given)
        {
            var quoted = given.Json.Length > LongestQuoted ? "here" : given.Json;
            var outcome = fitted is null ? "so it is ignored" : $"so it is read as {fitted.Json}";
            problems.Add(Problems.InvalidDefault, given.At, $"The default {quoted} is not a value of its schema, {outcome}. Correct it.");
        }

        return fitted is null ? null : new(fitted.Json);
    }

    static JsonTypes WireTypes(Shape shape, Kind kind) =>
        kind switch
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

    static bool IsValid(Constant given, TypePlan type) =>
        type switch
        {
            EnumType => type.ConstantFor(given.Text) is not null,
            FileType { WithHeaders: null } => false,
            ScalarType { Primitive: Primitive.Uuid } => Guid.TryParse(given.Text, out _),
            ScalarType { Primitive: Primitive.Date } => IsDate(given.Text),
            ScalarType { Primitive: Primitive.DateTime } => IsDateTime(given.Text),
            ScalarType { Primitive: Primitive.Int32 } => FitsInt32(given.Json),
            _ => true,
        };

    static bool IsDate(string text) => DateTime.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    static bool IsDateTime(string text) => Regex.IsMatch(text, @"\A\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d.*([Zz]|[-+]\d\d(:?\d\d)?)\z");

    static bool FitsInt32(string json) =>
        double.TryParse(json, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && number is >= int.MinValue and <= int.MaxValue;
}
