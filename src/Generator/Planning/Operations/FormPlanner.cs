using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Plans a multipart or URL-encoded body. It has its schema's usual type, unless the form makes a member something else.</summary>
internal sealed class FormPlanner(TypePlanner types)
{
    readonly FormFiles files = new(types);

    public Body Plan(Content content, Site site, Handling handling, bool isShared)
    {
        var isMultipart = MediaKinds.Of(content.MediaType) == MediaKind.Multipart;
        var (shape, encoding) = Positions.Unfold(content, types);
        var found = types.Classifier.Of(shape);
        var body = new Body(content.MediaType, isMultipart ? "Multipart" : "UrlEncoded", Value.Any);
        if (isMultipart && handling.Raw)
            return body with { Value = new(Kind.Any, "Lib::PartReader", "Lib::Codecs.PartReader"), HasFiles = true, Streams = true };
        if (found.Kind == Kind.Array && isMultipart)
            return Items(body, shape, encoding, site, handling.Stream);
        if (
            found.Kind is not (Kind.Object or Kind.Union)
            || (found.Kind == Kind.Object && types.Objects.IsMap(shape) && !files.HasTypedOthers(shape))
        )
        {
            if (found.Kind is not (Kind.Any or Kind.Object))
                types.Problems.Add(
                    Problems.BodyMismatch,
                    content.At,
                    $"A body of {content.MediaType} needs an object's schema, so this one is handed over as untyped parts. Give each part a property."
                );
            return Untyped(body, isMultipart && handling.Stream) with { HasFiles = isMultipart };
        }

        var census = files.Count(shape, encoding, isMultipart && !isShared);
        var streams =
            isMultipart
            && handling.Stream
            && CanStream(
                found.Kind == Kind.Union
                    || (
                        shape.Outermost(part => ObjectPlanner.Defines(part) ? part : null) is { } own && types.Hierarchies.HasSubtypes(own)
                    ),
                census,
                content
            );
        var value = Root(shape, encoding, site, isMultipart && !isShared, streams && census.NeedsSequence, 0);
        if (value.Kind == Kind.Any)
            return Untyped(body, false) with { HasFiles = isMultipart };
        return body with
        {
            Value = value with { Nullable = false },
            Encoding = Encodings.OfForm(encoding, shape, types),
            HasFiles = isMultipart && census.Any,
            Streams = streams,
        };
    }

    static Body Untyped(Body body, bool streams) =>
        body with
        {
            Value = streams
                ? new(Kind.Array, "Lib::IAsyncEnumerable<Lib::FilePart>", "Lib::Codecs.LiveParts")
                : new(Kind.Array, "Lib::IReadOnlyList<Lib::FilePart>", "Lib::Codecs.Parts"),
            Streams = streams,
        };

    /// <summary>A body whose parts are the items of an array.</summary>
    Body Items(Body body, Shape shape, Encoding encoding, Site site, bool stream)
    {
        var items = types.Shapes.ItemsOf(shape);
        var file = files.AsFile(items, encoding.Items, true, site.Then("Item"));
        var isPlain =
            file?.Type == Value.File.Type
            && file.Limits is null
            && Limits.Of(shape, Kind.Array) is null
            && encoding.Items is null or { ContentTypes.Count: 0 };
        if (stream && isPlain)
            return Untyped(body, true) with { HasFiles = true };
        if (stream)
            types.Problems.Add(
                Problems.NotStreamed,
                encoding.At,
                "Only an array of plain files can be streamed, so this body is buffered. Use an object with an array of files, or x-multipartgen-raw."
            );
        return body with
        {
            Value = types.List(shape, site, file),
            Encoding = Encodings.OfForm(encoding, shape, types),
            HasFiles = file is not null || files.Holds(items),
        };
    }

    bool CanStream(bool hasVariants, FormFiles.Census census, Content content)
    {
        const string MoveFiles = "make its files properties of the form itself";
        var isOrdered = MediaKinds.Essence(content.MediaType) != "multipart/form-data";
        var (obstacle, remedy) =
            hasVariants ? ("its variant is known only once all of it is read", MoveFiles)
            : census.Nested ? ("it has files inside objects", MoveFiles)
            : !census.Any ? ("it has no file", MoveFiles)
            : isOrdered && census.FieldIsLate
                ? ("its parts are sent in their declared order, and a field follows a file", "declare its files last")
            : (null, null);
        if (obstacle is not null)
            types.Problems.Add(
                Problems.NotStreamed,
                content.At,
                $"This body is buffered, because {obstacle}. To stream, {remedy}, or use x-multipartgen-raw."
            );
        return obstacle is null;
    }

    Value Root(Shape shape, Encoding encoding, Site site, bool untypedIsFile, bool streamsFiles, int depth)
    {
        if (!streamsFiles && !Departs(shape, encoding, untypedIsFile, depth))
            return types.Plan(shape, site);
        var found = types.Classifier.Of(shape);
        if (found.Kind == Kind.Union)
            return types.Unions.Declare(types.Names.Claim(site.Name), shape, found, (variant, at) =>
                Root(variant, encoding, at, untypedIsFile, false, depth + 1)
            );
        var view = new FormView((name, member, at) => files.Member(member, Part(encoding, name), untypedIsFile, at), streamsFiles);
        return !streamsFiles && types.Objects.IsMap(shape) ? types.Objects.Map(shape, site, view) : types.Objects.Form(shape, site, view);
    }

    bool Departs(Shape shape, Encoding encoding, bool untypedIsFile, int depth) =>
        types.Classifier.Of(shape) switch
        {
            { Kind: Kind.Union, Choice: not null } found => depth < 4
                && types.Unions.Variants(shape, found).Exists(variant => Departs(variant.Shape, encoding, untypedIsFile, depth + 1)),
            { Kind: Kind.Object } => shape
                .Properties()
                .Exists(property => files.Departs(types.Shapes.Of(property.Schemas), Part(encoding, property.Name), untypedIsFile))
                || !ObjectPlanner.OtherSchemas(shape, isForm: true).SequenceEqual(ObjectPlanner.OtherSchemas(shape, isForm: false)),
            _ => false,
        };

    public static Encoding? Part(Encoding form, string name) => form.Parts.FirstOrDefault(part => part.Name == name);
}
