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
        if (fitted is null || !DefaultValues.LooksRight(fitted, type))
        {
            problems.Add(Problems.InvalidDefault, given.At, Message(given, "ignored"));
            return null;
        }

        if (!DefaultValues.IsReadable(fitted, type) || !DefaultBounds.Hold(fitted, shape))
        {
            problems.AddNewWarning(Problems.InvalidDefault, given.At, Message(given, "ignored"));
            return null;
        }

        if (fitted != given)
            problems.Add(Problems.InvalidDefault, given.At, Message(given, "read as " + fitted.Json));
        return new(fitted.Json);
    }

    static string Message(Constant given, string outcome) =>
        $"The default {(given.Json.Length > LongestQuoted ? "here" : given.Json)} is not a value of its schema, so it is {outcome}. Correct it.";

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
}
