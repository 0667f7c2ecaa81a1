using System.Globalization;
using System.Text.RegularExpressions;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Holds a default to the bounds of its schema. The runtime drops one that breaks any rule; this finds the usual ones early.</summary>
internal static class DefaultBounds
{
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    public static bool Hold(Constant given, Shape shape)
    {
        var format = shape.DeclaredTypes.HasFlag(JsonTypes.Integer) ? shape.Format : null;
        return given.Type switch
        {
            JsonTypes.Integer or JsonTypes.Number => HoldsForNumber(given, shape, format),
            JsonTypes.String => shape.Parts.All(part => HoldsForText(given.Text, part)),
            JsonTypes.Array when given.Json == "[]" => !shape.Parts.Any(part => part.MinItems > 0),
            JsonTypes.Object when given.Json == "{}" => !shape.Parts.Any(part => part.MinProperties > 0),
            _ => true,
        };
    }

    static bool HoldsForNumber(Constant given, Shape shape, string? format)
    {
        if (NumberOf(given.Json) is not { } number)
            return true;
        var listed = Constants.Fitting(shape.Enum ?? [], shape.DeclaredTypes);
        if (listed.Count > 0 && !listed.Exists(value => NumberOf(value.Json) == number))
            return false;
        var bounds = shape.Parts.SelectMany(part => part.Bounds).Concat(IntegerFormats.Narrow([], format));
        return bounds.All(bound => NumberOf(bound.Value) is not { } limit || Meets(number, bound.Key, limit));
    }

    static bool Meets(decimal number, string keyword, decimal limit) =>
        keyword switch
        {
            "minimum" => number >= limit,
            "maximum" => number <= limit,
            "exclusiveMinimum" => number > limit,
            "exclusiveMaximum" => number < limit,
            _ => limit == 0 || number % limit == 0,
        };

    static bool HoldsForText(string text, Schema part)
    {
        var length = text.Count(unit => !char.IsLowSurrogate(unit));
        if (length < part.MinLength || length > part.MaxLength)
            return false;
        if (part is { IsConst: true, Enum: [{ Type: JsonTypes.String } only] } && only.Text != text)
            return false;
        try
        {
            return part.Pattern is null
                || Regex.IsMatch(text, EcmaPattern.Translate(part.Pattern), RegexOptions.CultureInvariant, Patience);
        }
        catch (RegexMatchTimeoutException)
        {
            return true;
        }
    }

    /// <summary>Null for a number that a decimal cannot hold.</summary>
    static decimal? NumberOf(string json)
    {
        if (!decimal.TryParse(json, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
            return null;
        var isRoundedAway = number == 0 && json.Split('e', 'E')[0].Trim('-', '0', '.').Length > 0;
        return isRoundedAway ? null : number;
    }
}
