using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Tells the kind of a shape from its own keywords, whatever its choices offer.</summary>
internal static class OwnKinds
{
    static readonly HashSet<string> NumberFormats = Words.Set("int8 uint8 int16 uint16 int32 uint32 int64 uint64 float double decimal");

    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Kind Of(Shape shape)
    {
        var types = shape.DeclaredTypes;
        var values = shape.Enum?.FindAll(value => value.Type != JsonTypes.Null);
        if (IsFile(shape, types))
            return Kind.File;
        if (types == JsonTypes.Unspecified)
            types = Implied(shape, values);
        if (IsNumberOrText(shape))
            types &= ~JsonTypes.String;
        return types switch
        {
            JsonTypes.Unspecified => Kind.Any,
            JsonTypes.Boolean => Kind.Boolean,
            JsonTypes.Integer => AreNamedIntegers(values) ? Kind.Enum : Kind.Integer,
            JsonTypes.Number => Kind.Number,
            JsonTypes.String => IsEnumOfStrings(shape, values) ? Kind.Enum : Kind.String,
            JsonTypes.Array => Kind.Array,
            JsonTypes.Object => Kind.Object,
            _ => values is null ? Kind.SeveralTypes : Kind.Any,
        };
    }

    /// <summary>Whether a shape is one number that may be quoted, as ASP.NET Core's own documents describe every number.</summary>
    public static bool IsNumberOrText(Shape shape)
    {
        if (shape.DeclaredTypes is not ((JsonTypes.Integer | JsonTypes.String) or (JsonTypes.Number | JsonTypes.String)))
            return false;
        return (shape.Format is { } format && NumberFormats.Contains(format))
            || (shape.Outermost(part => part.Pattern) is { } pattern && IsNumberPattern(pattern));
    }

    public static bool IsNumberPattern(string pattern) => pattern.StartsWith("^-?(?:0|[1-9]", StringComparison.Ordinal);

    // Without names, an enum's members would only be its numbers again.
    static bool AreNamedIntegers(List<Constant>? values) =>
        values is { Count: > 0 } && values.TrueForAll(value => value is { Type: JsonTypes.Integer, Name: not null });

    static bool IsEnumOfStrings(Shape shape, List<Constant>? values) =>
        values is { Count: > 0 }
        && !shape.Parts.Any(part => part.IsConst)
        && !values.Exists(value => value.Type is JsonTypes.Array or JsonTypes.Object);

    [MethodImpl(Jit.OptimizeAtOnce)]
    static bool IsFile(Shape shape, JsonTypes types)
    {
        var isEmptyObject = types == JsonTypes.Object && shape.Parts.All(part => part.Properties.Count == 0);
        if (types is not (JsonTypes.Unspecified or JsonTypes.String) && !isEmptyObject)
            return false;
        if (shape.Outermost(part => part.ContentEncoding) is not (null or "binary"))
            return false;
        var format = shape.Format;
        if (format is "binary" or "file")
            return true;
        if (isEmptyObject || format is "byte" or "base64")
            return false;
        // A string that holds HTML or JSON is just a string inside JSON. Only in a multipart form does it become a file.
        return shape.Outermost(part => part.ContentMediaType) is { } mediaType && !MediaKinds.IsTextual(mediaType);
    }

    /// <summary>The type of a shape that names none.</summary>
    static JsonTypes Implied(Shape shape, List<Constant>? values)
    {
        if (values is { Count: > 0 })
        {
            var types = values.Aggregate(JsonTypes.Unspecified, (all, value) => all | value.Type);
            return types switch
            {
                JsonTypes.String or JsonTypes.Integer or JsonTypes.Boolean => types,
                JsonTypes.Number or (JsonTypes.Number | JsonTypes.Integer) => JsonTypes.Number,
                _ => JsonTypes.Unspecified,
            };
        }

        if (shape.Parts.Any(part => part.DeclaresProperties || part.Additional is not null))
            return JsonTypes.Object;
        if (shape.Parts.Any(part => part.Items is not null))
            return JsonTypes.Array;
        return shape.Parts.Any(part => part.ContentEncoding is not null) ? JsonTypes.String : JsonTypes.Unspecified;
    }
}
