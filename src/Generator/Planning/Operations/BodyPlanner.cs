using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Decides, from a media type and its schema together, how a body is read and what its type is.</summary>
internal sealed class BodyPlanner(
    Shapes shapes,
    Classifier classifier,
    Secrets secrets,
    NameScopes scopes,
    TypeNames names,
    PlanValue plan,
    FormPlanner forms,
    SequencePlanner sequences,
    AmbiguityChecks ambiguities,
    ProblemList problems
)
{
    /// <summary>A body for each media type, the natural ones first.</summary>
    public List<BodyPlan> Plan(IReadOnlyList<Content> contents, Site site, Handling handling)
    {
        var distinct = WithSharedSchemas(contents);
        var order = scopes.Order(distinct, content => MediaOrder.RankOf(content.MediaType)).ToList();
        var bodies = new BodyPlan[distinct.Count];
        foreach (var index in order)
        {
            var content = distinct[index];
            var own = SiteOf(content, distinct[order[0]], site);
            names.Suggest(content.Schema, own);
            names.Suggest(content.ItemSchema, own.Then("Item"));
            bodies[index] = Plan(content, own, handling, distinct);
        }

        ambiguities.Report(distinct, [.. bodies]);
        return [.. bodies.OrderBy(body => body.IsStrained).Select(body => body with { Value = body.Value.Standalone() })];
    }

    /// <summary>With stable names, a media type whose inline schema is not that of the first adds its own word.</summary>
    Site SiteOf(Content content, Content first, Site site)
    {
        var isRival = content != first && first.Schema is { Ref: null } && classifier.KindOf(first.Schema) is not (Kind.Any or Kind.File);
        return scopes.IsStable && isRival ? site.Then(MediaKinds.Word(content.MediaType).TrimStart('_')) : site;
    }

    /// <summary>Each media type once. Where they repeat one inline schema, they share it, and so its type.</summary>
    static List<Content> WithSharedSchemas(IReadOnlyList<Content> contents)
    {
        var distinct = contents
            .GroupBy(content => content.MediaType, StringComparer.OrdinalIgnoreCase)
            .Select(same => same.First())
            .ToList();
        if (distinct.Count < 2)
            return distinct;
        var sources = distinct.ConvertAll(content => content.Schema?.Source?.Invoke());
        for (var index = 0; index < distinct.Count; index++)
        {
            if (sources[index] is { } source)
                distinct[index] = distinct[index] with { Schema = distinct[sources.IndexOf(source)].Schema };
        }

        return distinct;
    }

    BodyPlan Plan(Content content, Site site, Handling handling, List<Content> siblings)
    {
        var media = MediaKinds.Of(content.MediaType);
        if (media is MediaKind.Multipart or MediaKind.UrlEncoded)
            return forms.Plan(content, site, handling, IsAlsoDocument(content, siblings));
        ReportEncoding(content);

        var shape = shapes.Of(content.Schema);
        var kind = classifier.KindOf(shape);
        if (kind == Kind.File && media != MediaKind.Events)
            return File(content, shape);
        if (media is MediaKind.JsonLines or MediaKind.Events)
            return sequences.Plan(content, media, shape, site);
        if (media == MediaKind.Json)
            return new(content.MediaType, BodyFormat.Json, plan(shape, site));
        return kind is Kind.Object or Kind.Array or Kind.Union or Kind.SeveralTypes
            ? Structured(content, media, shape, site)
            : Unstructured(content, media, shape, site);
    }

    static bool IsAlsoDocument(Content content, List<Content> siblings) =>
        content.Schema is not null
        && siblings.Exists(other =>
            other.Schema is not null
            && MediaKinds.Of(other.MediaType) is MediaKind.Json or MediaKind.Xml
            && Shapes.Target(other.Schema) == Shapes.Target(content.Schema)
        );

    void ReportEncoding(Content content)
    {
        if (content.Encoding.Parts is [var first, ..])
            problems.Add(
                Problems.Ignored,
                first.At,
                $"'encoding' applies only to forms, so it is ignored for {content.MediaType}. Remove it."
            );
    }

    BodyPlan Structured(Content content, MediaKind media, Shape shape, Site site)
    {
        var type = content.MediaType;
        if (media == MediaKind.Xml)
            return new(type, BodyFormat.Xml, plan(shape, site)) { Root = shape.Outermost(part => part.ComponentName) ?? "root" };
        // Frameworks write */* or text/plain for what they send as JSON.
        var isText = media == MediaKind.Text;
        if (media == MediaKind.Anything || MediaKinds.Essence(type) is "text/plain" or "text/javascript")
            return new(type, BodyFormat.Json, plan(shape, site)) { IsStrained = isText };

        problems.Add(
            Problems.BodyMismatch,
            content.At,
            $"{type} has no known way to hold this schema, so the body is {(isText ? "text" : "a file")} and the schema is not enforced. Use format: binary, or another media type."
        );
        var body = isText ? Text(content, shape) : File(content, Shape.Anything);
        return body with { IsStrained = true };
    }

    BodyPlan Unstructured(Content content, MediaKind media, Shape shape, Site site)
    {
        if (classifier.KindOf(shape) == Kind.Any)
            return media is MediaKind.Xml or MediaKind.Text ? Text(content, shape) : File(content, shape);
        if (media == MediaKind.Binary)
            return File(content, shape);
        var value = plan(shape, site);
        if (!value.IsScalar)
            return media == MediaKind.Text ? Text(content, shape) : File(content, shape);
        // Frameworks write format: byte under */* for raw bytes.
        if (media == MediaKind.Anything && value.Type is ScalarType { IsBytes: true })
            return File(content, shape);
        return new(content.MediaType, BodyFormat.Text, value with { Nullable = false });
    }

    BodyPlan Text(Content content, Shape shape) =>
        new(content.MediaType, BodyFormat.Text, ValuePlan.Text with { Secret = secrets.HoldsSecret(shape) });

    static BodyPlan File(Content content, Shape shape) => new(content.MediaType, BodyFormat.Binary, ScalarPlanner.File(shape));
}
