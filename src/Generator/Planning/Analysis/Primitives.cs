using System.Diagnostics.CodeAnalysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Says which formats have a type of their own.</summary>
internal static class Primitives
{
    public static Primitive Of(Kind kind, string? format) =>
        (kind, format) switch
        {
            (Kind.Boolean, _) => Primitive.Boolean,
            (Kind.Integer, "int32") => Primitive.Int32,
            (Kind.Integer, "uint64") => Primitive.UInt64,
            (Kind.Integer, _) => Primitive.Int64,
            (Kind.Number, "float") => Primitive.Single,
            (Kind.Number, "decimal") => Primitive.Decimal,
            (Kind.Number, _) => Primitive.Double,
            (_, "uuid") => Primitive.Uuid,
            (_, "date") => Primitive.Date,
            (_, "date-time") => Primitive.DateTime,
            (_, "byte" or "base64") => Primitive.Bytes,
            (_, "base64url") => Primitive.UrlSafeBytes,
            _ => Primitive.String,
        };

    /// <summary>Whether a string of this format is parsed into a value, as a date is.</summary>
    public static bool IsParsed([NotNullWhen(true)] string? format) =>
        Of(Kind.String, format) is not (Primitive.String or Primitive.Bytes or Primitive.UrlSafeBytes);
}
