using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Knows which members of a form are files. In a multipart form, more schemas say "file" than elsewhere.</summary>
internal sealed class FormFiles(Shapes shapes, Classifier classifier, RuleBook rules)
{
    public FileCensus Count(Form form)
    {
        if (classifier.KindOf(form.Shape) == Kind.Union)
            return new(Any: form.UntypedIsFile || Holds(form.Shape), NeedsSequence: false, Nested: true, FieldIsLate: false);

        FileCensus census = default;
        var followsFile = false;
        foreach (var property in form.Shape.Properties())
        {
            var member = shapes.Of(property.Schemas);
            var part = form.Encoding.Part(property.Name);
            var items = ItemsOf(member);
            if (IsFile(items ?? member, part?.Items ?? part, form.UntypedIsFile))
            {
                census = census with { Any = true, NeedsSequence = followsFile || items is not null };
                followsFile = true;
            }
            else
            {
                census = WithNested(census, member) with { FieldIsLate = followsFile };
            }
        }

        var others = OthersOf(form.Shape);
        var othersAreFiles = classifier.KindOf(ItemsOf(others) ?? others) == Kind.File;
        return othersAreFiles ? census with { Any = true, NeedsSequence = true } : WithNested(census, others);
    }

    public bool HasTypedOthers(Shape form) => classifier.KindOf(OthersOf(form)) != Kind.Any;

    /// <summary>The shape of an array's items, or null for what is no array.</summary>
    public Shape? ItemsOf(Shape shape) => classifier.KindOf(shape) == Kind.Array ? shapes.ItemsOf(shape) : null;

    /// <summary>Whether a file can be anywhere in a value.</summary>
    public bool Holds(Shape shape)
    {
        var pending = new Stack<Shape>([shape]);
        var seen = new HashSet<Schema>();
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (classifier.KindOf(next) == Kind.File)
                return true;
            foreach (var schema in next.Parts.Where(seen.Add).SelectMany(Inside).OfType<Schema>())
                pending.Push(shapes.Of(schema));
        }

        return false;
    }

    public bool IsFile(Shape shape, Encoding? part, bool untypedIsFile)
    {
        var kind = classifier.KindOf(shape);
        if (kind == Kind.File)
            return true;
        if (!untypedIsFile || shape.Parts.Any(schema => schema.Extensions.Type is not null || schema.Extensions.Ignore))
            return false;
        var declared = part?.ContentTypes is [var first, ..] ? first : null;
        var inner = shape.Outermost(schema => schema.ContentMediaType);
        if ((declared ?? inner) is { } type && MediaKinds.Of(type) == MediaKind.Json)
            return false;
        // From 3.1 on, bytes have no JSON type, so a schema that says nothing is a file.
        if (kind == Kind.Any)
            return SaysNothing(shape) && part is null or { Style: Style.None } && !IsPlainText(declared);
        if (kind != Kind.String || !IsBareString(shape))
            return false;
        return (inner is not null && !IsPlainText(inner)) || (declared is not null && !MediaKinds.IsTextual(declared));
    }

    FileCensus WithNested(FileCensus census, Shape member) =>
        census.Nested || Holds(member) ? census with { Any = true, Nested = true } : census;

    Shape OthersOf(Shape form) => shapes.Of(ObjectShapes.OtherSchemas(form, isForm: true));

    static IEnumerable<Schema?> Inside(Schema part) =>
        [
            .. part.Properties.Concat(part.PatternProperties).Select(property => property.Schema),
            .. part.OneOf,
            .. part.AnyOf,
            part.Items,
            part.Additional,
        ];

    static bool IsPlainText(string? mediaType) => mediaType is not null && MediaKinds.Essence(mediaType) == "text/plain";

    static bool IsBareString(Shape shape) =>
        shape.Format is null && shape.Enum is null && shape.Outermost(schema => schema.ContentEncoding) is null;

    bool SaysNothing(Shape shape) => shape.Parts.Count > 0 && !shape.Parts.Select(WithoutLengths).Any(rules.Constrains);

    // A length bounds a file as well as a string.
    static Schema WithoutLengths(Schema schema)
    {
        var copy = schema.Copy();
        copy.MinLength = null;
        copy.MaxLength = null;
        return copy;
    }
}
