using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>A body in one media type.</summary>
internal sealed record Body(string MediaType, string Format, Value Value)
{
    public string? Encoding { get; init; }
    public bool HasFiles { get; init; }
    public bool Streams { get; init; }

    /// <summary>The name of an XML document's root.</summary>
    public string? Root { get; init; }

    /// <summary>Whether the media type is not one that its schema is natural in.</summary>
    public bool IsStrained { get; init; }

    /// <summary>Whether a client that has read it still holds a connection or a temp file.</summary>
    public bool HoldsResources => HasFiles || Format is "Binary" or "JsonLines" or "Events" or "EventData";

    public string Expression =>
        Code.New(
            $"{Code.Literal(MediaType)}, Lib::BodyFormat.{Format}, {(Value with { ReadOnly = false, WriteOnly = false, Default = null }).Field(Root)}",
            Code.Setting("Encoding", Encoding),
            Code.Flag("HasFiles", HasFiles),
            Code.Flag("Streams", Streams)
        );
}

/// <summary>What an operation asks of its multipart bodies.</summary>
/// <param name="Stream">To hand files over live.</param>
/// <param name="Raw">To hand over the part reader.</param>
internal readonly record struct Handling(bool Stream, bool Raw);

/// <summary>Decides, from a media type and its schema together, how a body is read and what its type is.</summary>
internal sealed class BodyPlanner(TypePlanner types)
{
    static readonly string[] EventFields = ["event", "data", "id", "retry"];

    readonly FormPlanner forms = new(types);

    public List<Body> Plan(IReadOnlyList<Content> contents, string name, Handling handling)
    {
        var distinct = contents
            .GroupBy(content => content.MediaType, StringComparer.OrdinalIgnoreCase)
            .Select(same => same.First())
            .ToList();
        // Where media types repeat one inline schema, they share its type.
        var sources = distinct.ConvertAll(content => distinct.Count > 1 ? content.Schema?.Source?.Invoke() : null);
        var shared = distinct
            .Select(
                (content, index) =>
                    sources[index] is null ? content : content with { Schema = distinct[sources.IndexOf(sources[index])].Schema }
            )
            .ToList();
        foreach (var content in shared)
            types.Names.Suggest(content.Schema, name);
        foreach (var content in shared)
            types.Names.Suggest(content.ItemSchema, name + "Item");
        var bodies = shared.ConvertAll(content => Plan(content, new(name), handling, IsShared(content, shared)));
        AmbiguityChecks.Report(shared, bodies, types);
        return [.. bodies.OrderBy(body => body.IsStrained)];
    }

    static bool IsShared(Content content, List<Content> all) =>
        content.Schema is not null
        && all.Exists(other =>
            other.Schema is not null
            && MediaKinds.Of(other.MediaType) is MediaKind.Json or MediaKind.Xml
            && Shapes.Target(other.Schema) == Shapes.Target(content.Schema)
        );

    Body Plan(Content content, Site site, Handling handling, bool isShared)
    {
        var (type, shape) = (content.MediaType, types.Shapes.Of(content.Schema));
        var (media, kind) = (MediaKinds.Of(type), types.Classifier.Of(shape).Kind);
        if (media is MediaKind.Multipart or MediaKind.UrlEncoded)
            return forms.Plan(content, site, handling, isShared);
        if (content.Encoding.Parts.Count > 0)
            types.Problems.Add(
                Problems.Ignored,
                content.Encoding.Parts[0].At,
                $"'encoding' applies only to forms, so it is ignored for {type}. Remove it."
            );
        var isStructured = kind is Kind.Object or Kind.Array or Kind.Union or Kind.SeveralTypes;
        switch (media)
        {
            case not MediaKind.Events when kind == Kind.File:
                return File(type, shape);
            case MediaKind.JsonLines or MediaKind.Events:
                return Sequence(content, media, shape, site);
            case MediaKind.Json:
                return new(type, "Json", types.Plan(shape, site));
            case MediaKind.Xml when isStructured:
                return new(type, "Xml", types.Plan(shape, site)) { Root = shape.Outermost(part => part.ComponentName) ?? "root" };
            case MediaKind.Xml or MediaKind.Text when kind == Kind.Any:
                return new(type, "Text", Text(shape));
            case MediaKind.Xml
            or MediaKind.Text
            or MediaKind.Anything when !isStructured && kind != Kind.Any && types.Plan(shape, site) is { IsScalar: true } scalar:
                return scalar.Type == "byte[]" && media == MediaKind.Anything
                    ? File(type, shape)
                    : new(type, "Text", scalar with { Nullable = false });
            // Frameworks write */* or text/plain for what they send as JSON.
            case MediaKind.Anything when isStructured:
            case MediaKind.Text when isStructured && MediaKinds.Essence(type) is "text/plain" or "text/javascript":
                return new(type, "Json", types.Plan(shape, site)) { IsStrained = media == MediaKind.Text };
            default:
                if (isStructured)
                    types.Problems.Add(
                        Problems.BodyMismatch,
                        content.At,
                        $"{type} has no known way to hold this schema, so the body is {(media == MediaKind.Text ? "text" : "a file")} and the schema is not enforced. Use format: binary, or another media type."
                    );
                return (media == MediaKind.Text ? new(type, "Text", Text(shape)) : File(type, isStructured ? Shape.Anything : shape)) with
                {
                    IsStrained = isStructured,
                };
        }
    }

    Value Text(Shape shape) => Value.Text with { Secret = types.Secrets.HoldsSecret(shape) };

    static Body File(string type, Shape shape) => new(type, "Binary", Value.File with { Limits = Limits.Of(shape, Kind.File) });

    Body Sequence(Content content, MediaKind media, Shape whole, Site site)
    {
        // Before 3.2, a spec describes either the items or an array of them.
        var isArray = types.Classifier.Of(whole).Kind == Kind.Array;
        var shape =
            content.ItemSchema is { } given ? types.Shapes.Of(given)
            : isArray ? types.Shapes.ItemsOf(whole)
            : whole;
        var kind = types.Classifier.Of(shape).Kind;
        var item = media == MediaKind.Events && kind is Kind.Any or Kind.File ? Value.Text : types.Plan(shape, site.Then("Item"));
        var format =
            media == MediaKind.JsonLines ? "JsonLines"
            : IsEvent(shape, 0) ? "Events"
            : "EventData";
        return new(
            content.MediaType,
            format,
            new(Kind.Array, $"Lib::IAsyncEnumerable<{item.NullableType}>", item.CodecOf("Sequence"))
            {
                Limits = isArray ? Limits.Of(whole, Kind.Array) : null,
            }
        );
    }

    /// <summary>Whether a schema describes whole events, and not just their data.</summary>
    bool IsEvent(Shape shape, int depth)
    {
        var names = shape.Properties().ConvertAll(property => property.Name);
        if (!names.TrueForAll(EventFields.Contains))
            return false;
        return names.Contains("data")
            || (
                depth < 4
                && types.Classifier.Of(shape) is { Kind: Kind.Union, Choice: { } choice }
                && choice.Branches.All(branch => IsEvent(types.Shapes.Of(branch), depth + 1))
            );
    }
}
