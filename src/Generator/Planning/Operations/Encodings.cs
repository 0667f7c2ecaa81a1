using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Describes encodings to the runtime.</summary>
internal static class Encodings
{
    public static string? OfForm(Encoding encoding, Shape form, TypePlanner types) =>
        Children(encoding, form, types, 0) is var children && children.Any(setting => setting is not null) ? Code.New("", children) : null;

    /// <summary>Null where the runtime's default serves: a scalar is the same in the usual styles.</summary>
    public static string? OfParameter(Encoding encoding, Shape shape, Value value, TypePlanner types)
    {
        if (encoding.ContentTypes is [var type, ..])
        {
            var isForm = MediaKinds.Of(type) == MediaKind.UrlEncoded && value.Kind is Kind.Object or Kind.Union;
            return Code.New(
                "",
                [
                    "ContentTypes = "
                        + Code.Literals([
                            isForm ? MediaKinds.Essence(type)
                            : MediaKinds.Of(type) == MediaKind.UrlEncoded ? "text/plain"
                            : type,
                        ]),
                    .. isForm ? Children(encoding, shape, types, 0) : [],
                ]
            );
        }

        return value.IsScalar && encoding is { Style: Style.Form or Style.Simple, AllowReserved: false }
            ? null
            : Code.New(
                Arguments(encoding),
                Code.Flag("AllowReserved", encoding.AllowReserved),
                Code.Setting("Items", encoding.Items is { } items ? Code.New(Arguments(items)) : null)
            );
    }

    static string Arguments(Encoding encoding) =>
        encoding.Style == Style.None ? "" : $"Lib::Style.{encoding.Style}{(encoding.Explode ? ", explode: true" : "")}";

    static string?[] Children(Encoding encoding, Shape shape, TypePlanner types, int depth)
    {
        var found = types.Classifier.Of(shape);
        var properties = found is { Kind: Kind.Union, Choice: not null }
            ? [.. types.Unions.Variants(shape, found).SelectMany(variant => variant.Shape.Properties())]
            : shape.Properties();
        foreach (var part in encoding.Parts.Where(part => !properties.Exists(property => property.Name == part.Name)))
        {
            var hint = Spelling.Closest(part.Name, properties.Select(property => property.Name)) is { } near
                ? $"Did you mean '{near}'?"
                : "Remove it.";
            types.Problems.Add(Problems.Ignored, part.At, $"The form has no property '{part.Name}', so its encoding is ignored. {hint}");
        }

        var parts = properties
            .GroupBy(property => property.Name)
            .Select(same => Part(FormPlanner.Part(encoding, same.Key), same.Key, types.Shapes.Of(same.First().Schemas), types, depth))
            .OfType<string>()
            .ToList();
        var items =
            found.Kind == Kind.Array && (depth == 0 || encoding.Items is not null)
                ? Part(encoding.Items, null, types.Shapes.ItemsOf(shape), types, depth)
                : null;
        return [parts.Count > 0 ? "Parts = " + Code.List(parts) : null, Code.Setting("Items", items)];
    }

    static string? Part(Encoding? part, string? name, Shape shape, TypePlanner types, int depth)
    {
        // A file's contentMediaType stands in for the encoding's type.
        var leaf = types.Classifier.Of(shape).Kind == Kind.Array ? types.Shapes.Of(shape.Outermost(schema => schema.Items)) : shape;
        var own = types.Classifier.Of(leaf).Kind == Kind.File ? leaf.Outermost(schema => schema.ContentMediaType) : null;
        IReadOnlyList<string> contentTypes =
            part?.ContentTypes.Count > 0 ? part.ContentTypes
            : own is null or "application/octet-stream" || own.Any(letter => letter is < ' ' or > '~') ? []
            : [.. own.Split(',').Select(type => type.Trim())];
        if (contentTypes.Count == 0 && part is null or { Style: Style.None, Items: null })
            return null;
        var nested =
            part is not null && depth == 0 && (part.Parts.Count > 0 || part.Items is not null)
                ? Children(part, shape, types, depth + 1)
                : [];
        if (depth > 0 && part?.ContentTypes is [var type, ..] && MediaKinds.Of(type) == MediaKind.Multipart)
            types.Problems.Add(
                Problems.NotEnforced,
                part.At,
                "Multipart bodies are opened one level deep, and this part is deeper. Make it a file, and read it with PartReader."
            );
        return Code.New(
            part is null ? "" : Arguments(part),
            [
                Code.Text("Name", name),
                contentTypes.Count > 0 ? "ContentTypes = " + Code.Literals(contentTypes) : null,
                Code.Flag("AllowReserved", part?.AllowReserved == true),
                .. nested,
            ]
        );
    }
}
