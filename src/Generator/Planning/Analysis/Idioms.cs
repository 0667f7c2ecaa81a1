using System.Globalization;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Options;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>
/// Rewrites what the generators of specs write into what they mean, before anything is planned.
/// In the first edition that must change no type, so it only marks a schema for the rules.
/// </summary>
internal static class Idioms
{
    // JavaScript rounds a long's maximum up to this.
    const double LargestLong = 9223372036854775808;

    public static void Rewrite(Api api, Edition edition)
    {
        foreach (var schema in api.Schemas.Where(schema => !schema.IsBare))
            ReadNullBranches(schema, edition);
        if (edition == Edition.First)
        {
            // They become no types, so they must take no names.
            foreach (var schema in api.Schemas.Where(schema => schema.IsIndirect))
                schema.ComponentName = null;
            return;
        }

        foreach (var content in api.Operations.SelectMany(operation => operation.Body?.Contents ?? []))
            ReadOptionalFields(content);
        var anchors = api.Schemas.Select(schema => schema.DynamicAnchors).Distinct().SelectMany(all => all).ToLookup(anchor => anchor.Name);
        foreach (var schema in api.Schemas)
        {
            if (schema.Format == "decimal128")
                schema.Format = "decimal";
            if (schema.IsBare)
                continue;
            ReadStaticReference(schema, anchors);
            ReadUnevaluatedAsAdditional(schema);
            ReadQuotableNumber(schema);
            ReadUnsigned(schema);
            ReadWholeNumbers(schema);
            ReadChoiceOfFiles(schema);
            PutKnownValuesFirst(schema);
        }
    }

    static bool IsOnlyNullable(Schema branch) =>
        branch is { IsBare: true, Nullable: true, Ref: null, Types: JsonTypes.Unspecified, Format: null };

    /// <summary>zod writes a branch that is only <c>nullable: true</c> to add null. Read strictly, it adds nothing or everything.</summary>
    static void ReadNullBranches(Schema schema, Edition edition)
    {
        var alternatives = NullBranches(schema.OneOf).Concat(NullBranches(schema.AnyOf)).ToList();
        if (alternatives.Count == 0 && !schema.AllOf.Any(IsOnlyNullable))
            return;
        schema.HasNullBranch = edition == Edition.First;
        schema.Nullable |= edition != Edition.First;
        foreach (var branch in alternatives)
        {
            branch.IsNullBranch = edition == Edition.First;
            if (edition != Edition.First)
                branch.Types = JsonTypes.Null;
        }

        static IEnumerable<Schema> NullBranches(IReadOnlyList<Schema> branches) =>
            branches.All(IsOnlyNullable) ? [] : branches.Where(IsOnlyNullable);
    }

    /// <summary>A $dynamicRef that can lead to only one schema is a plain reference, and gives a type.</summary>
    static void ReadStaticReference(Schema schema, ILookup<string, Property> anchors)
    {
        if (schema.DynamicRef is not { } target || (schema.DynamicName is { } name && anchors[name].Count() > 1))
            return;
        schema.AllOf = [.. schema.AllOf, target];
        schema.DynamicRef = null;
    }

    /// <summary>TypeSpec's Record. In a schema that applies no other to its value, the two keywords mean the same.</summary>
    static void ReadUnevaluatedAsAdditional(Schema schema)
    {
        var standsAlone = schema is { Ref: null, AllOf.Count: 0, Additional: null } && !Unevaluated.IsConditional(schema);
        if (standsAlone && schema.UnevaluatedProperties is { } rest)
        {
            schema.Additional = rest;
            schema.UnevaluatedProperties = null;
        }

        // It seals an object with a schema that is not anything.
        if ((schema.Additional ?? schema.UnevaluatedProperties) is { Not: { IsBare: true, Ref: null, Types: JsonTypes.Unspecified } } never)
            never.IsFalse = true;
    }

    /// <summary>For 3.0, ASP.NET Core writes a number that may be quoted as a pattern, with no type or with a choice of two.</summary>
    static void ReadQuotableNumber(Schema schema)
    {
        if (schema is not { Types: JsonTypes.Unspecified, Ref: null, Pattern: { } pattern } || !OwnKinds.IsNumberPattern(pattern))
            return;
        if (!schema.AnyOf.All(IsOnlyNumberOrText))
            return;
        var hasFraction = pattern.Contains(@"\.");
        schema.Types = (hasFraction ? JsonTypes.Number : JsonTypes.Integer) | JsonTypes.String;
        schema.Nullable |= schema.AnyOf.Any(Shapes.IsNull);
        schema.AnyOf = [];

        static bool IsOnlyNumberOrText(Schema branch) =>
            Shapes.IsNull(branch)
            || branch is { IsBare: true, Ref: null, Types: JsonTypes.Integer or JsonTypes.Number or JsonTypes.String };
    }

    static void ReadUnsigned(Schema schema)
    {
        if (!schema.Types.HasFlag(JsonTypes.Integer) || schema.Format is not (null or "int64"))
            return;
        var isUnsigned = Limit(schema, "minimum") >= 0 || Limit(schema, "exclusiveMinimum") >= -1;
        if (isUnsigned && (Limit(schema, "maximum") ?? Limit(schema, "exclusiveMaximum")) > LargestLong)
            schema.Format = "uint64";
    }

    static double? Limit(Schema schema, string keyword)
    {
        var text = schema.Bounds.LastOrDefault(bound => bound.Key == keyword).Value;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var limit) ? limit : null;
    }

    /// <summary>TypeSpec gives an enum of integers the type number.</summary>
    static void ReadWholeNumbers(Schema schema)
    {
        if (schema is not { Types: JsonTypes.Number, Format: null, Enum: [_, ..] values })
            return;
        if (values.All(value => long.TryParse(value.Json, NumberStyles.Integer, CultureInfo.InvariantCulture, out _)))
            schema.Types = JsonTypes.Integer;
    }

    /// <summary>Swashbuckle writes a Stream as a oneOf of all its subclasses, each of which is a file.</summary>
    static void ReadChoiceOfFiles(Schema schema)
    {
        if (schema.OneOf.Count > 1 && schema.OneOf.All(branch => branch is { IsBare: true, Ref: null, Nullable: false, Format: "binary" }))
            schema.OneOf = [schema.OneOf[0]];
    }

    /// <summary>FastAPI gathers a form's fields in a schema named Body_..., and adds null to each that may be left out, though it reads none.</summary>
    static void ReadOptionalFields(Content content)
    {
        var isForm = MediaKinds.Essence(content.MediaType) is "multipart/form-data" or "application/x-www-form-urlencoded";
        if (!isForm || content.Schema?.Ref is not { ComponentName: { } name } form || !name.StartsWith("Body_", StringComparison.Ordinal))
            return;
        foreach (var field in form.Properties.Where(field => field.Schema.AnyOf.Count > 1 && !form.Required.Contains(field.Name)))
            field.Schema.AnyOf = [.. field.Schema.AnyOf.Where(branch => !Shapes.IsNull(branch))];
    }

    /// <summary>An open enum is any string or a known one. A tie goes to the first, so with any string in front no value would be known.</summary>
    static void PutKnownValuesFirst(Schema schema)
    {
        if (schema.AnyOf.Any(IsAnyString) && schema.AnyOf.Any(branch => Shapes.Target(branch).Enum is [{ Type: JsonTypes.String }, ..]))
            schema.AnyOf = [.. schema.AnyOf.OrderBy(IsAnyString)];

        static bool IsAnyString(Schema branch) => branch is { IsBare: true, Ref: null, Types: JsonTypes.String, Format: null };
    }
}
