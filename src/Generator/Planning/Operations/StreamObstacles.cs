using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Says why a form cannot stream, and the remedy.</summary>
internal sealed class StreamObstacles(Edition edition, Classifier classifier, Hierarchies hierarchies, FilePlaces places)
{
    const string MoveFiles = "make its files properties of the form itself";

    /// <summary>Whether the form's files are its own properties, whatever is sent.</summary>
    public bool IsFlat(Form form, FileCensus census) => !census.Nested && !HasVariants(form.Shape);

    /// <summary>Null when it can.</summary>
    public string? Of(Form form, FileCensus census, Content content)
    {
        var isOrdered = MediaKinds.Essence(content.MediaType) != "multipart/form-data";
        if (!IsFlat(form, census))
            return OfShaped(form, isOrdered);
        if (!census.Any)
            return $"it has no file. To stream, {MoveFiles}";
        if (census.FieldIsLate && isOrdered)
            return "its parts are sent in their declared order, and a field follows a file. To stream, declare its files last";
        return null;
    }

    string? OfShaped(Form form, bool isOrdered)
    {
        var shape = HasVariants(form.Shape) ? "variants" : "files inside objects";
        if (isOrdered || form.Encoding.Parts.Any(IsMultipart))
            return $"it has {shape}, and parts that keep their declared order. To stream, {MoveFiles}";
        if (!places.HasJustOne(form))
            return $"it has {shape}, and room for several files or none. To stream, {MoveFiles}";
        // A handler that was written for a buffered file may read it twice, or ask for its length.
        return edition < Edition.Second ? $"it has {shape}. To stream, set Edition=\"2\" and read the file only once" : null;
    }

    static bool IsMultipart(Encoding part) => part.ContentTypes.Any(type => MediaKinds.Of(type) == MediaKind.Multipart);

    bool HasVariants(Shape shape) =>
        classifier.KindOf(shape) == Kind.Union
        || (shape.Parts.LastOrDefault(ObjectShapes.Defines) is { } own && hierarchies.HasSubtypes(own));
}
