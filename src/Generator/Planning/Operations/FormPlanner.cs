using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Plans a multipart or URL-encoded body: whether it is typed, and whether its files stream.</summary>
internal sealed class FormPlanner(
    Classifier classifier,
    Hierarchies hierarchies,
    Positions positions,
    FormFiles files,
    FilePlanner filePlanner,
    FormTypes types,
    CollectionPlanner collections,
    EncodingPlanner encodings,
    StreamObstacles obstacles,
    ProblemList problems
)
{
    public BodyPlan Plan(Content content, Site site, Handling handling, bool isAlsoDocument)
    {
        var isMultipart = MediaKinds.Of(content.MediaType) == MediaKind.Multipart;
        var body = new BodyPlan(content.MediaType, isMultipart ? BodyFormat.Multipart : BodyFormat.UrlEncoded, ValuePlan.Any);
        if (isMultipart && handling.Raw)
            return body with { Value = new(new PartReaderType()), HasFiles = true, Streams = true };

        var (shape, encoding) = positions.Unfold(content);
        var form = new Form(shape, encoding, UntypedIsFile: isMultipart && !isAlsoDocument);
        var stream = isMultipart && handling.Stream;
        var kind = classifier.KindOf(shape);
        if (kind == Kind.Array && isMultipart)
            return OfItems(body, form, site, stream);
        if (kind == Kind.Union || (kind == Kind.Object && HasTypedMembers(shape)))
            return OfMembers(body, form, site, stream, content);
        if (kind is not (Kind.Any or Kind.Object))
            problems.Add(
                Problems.BodyMismatch,
                content.At,
                $"A body of {content.MediaType} needs an object's schema, so this one is handed over as untyped parts. Give each part a property."
            );
        return Untyped(body, stream);
    }

    bool HasTypedMembers(Shape shape) => !ObjectShapes.IsMap(shape, hierarchies) || files.HasTypedOthers(shape);

    static BodyPlan Untyped(BodyPlan body, bool streams) =>
        body with
        {
            Value = new(new PartsType(streams)),
            HasFiles = body.Format == BodyFormat.Multipart,
            Streams = streams,
        };

    /// <summary>A body whose parts are the members of an object.</summary>
    BodyPlan OfMembers(BodyPlan body, Form form, Site site, bool stream, Content content)
    {
        var census = files.Count(form);
        var streams = stream && CanStream(form, census, content);
        var value = types.Plan(form, site, streamsFiles: streams && census.NeedsSequence && obstacles.IsFlat(form, census));
        if (value.Kind == Kind.Any)
            return Untyped(body, streams: false);
        return body with
        {
            Value = value with { Nullable = false },
            Encoding = encodings.OfForm(form.Encoding, form.Shape),
            HasFiles = body.Format == BodyFormat.Multipart && (census.Any || streams),
            Streams = streams,
        };
    }

    /// <summary>A body whose parts are the items of an array.</summary>
    BodyPlan OfItems(BodyPlan body, Form form, Site site, bool stream)
    {
        var items = files.ItemsOf(form.Shape)!;
        var part = form.Encoding.Items;
        var file = files.IsFile(items, part, untypedIsFile: true) ? filePlanner.File(items, part, site.Then("Item")) : null;
        var isPlain = file == ValuePlan.File && Bounds.Of(form.Shape, Kind.Array) is null && part is null or { ContentTypes.Count: 0 };
        if (stream && isPlain)
            return Untyped(body, streams: true);
        if (stream)
            problems.Add(
                Problems.NotStreamed,
                form.Encoding.At,
                "Only an array of plain files can be streamed, so this body is buffered. Use an object with an array of files, or x-multipartgen-raw."
            );
        return body with
        {
            Value = file is null ? collections.List(form.Shape, site) : collections.List(form.Shape, file),
            Encoding = encodings.OfForm(form.Encoding, form.Shape),
            HasFiles = file is not null || files.Holds(items),
        };
    }

    bool CanStream(Form form, FileCensus census, Content content)
    {
        if (obstacles.Of(form, census, content) is not { } obstacle)
            return true;
        problems.Add(Problems.NotStreamed, content.At, $"This body is buffered, because {obstacle}, or use x-multipartgen-raw.");
        return false;
    }
}
