using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Knows which members of a form are files. In a multipart form, more schemas say "file" than elsewhere.</summary>
internal sealed class FormFiles(TypePlanner types)
{
    /// <summary>The files of a form.</summary>
    /// <param name="Any">Whether it can hold one.</param>
    /// <param name="NeedsSequence">Whether it can hold more than one.</param>
    /// <param name="Nested">Whether one can be inside an object or a union.</param>
    /// <param name="FieldIsLate">Whether a field is declared after one.</param>
    public readonly record struct Census(bool Any, bool NeedsSequence, bool Nested, bool FieldIsLate = false);

    public Census Count(Shape form, Encoding encoding, bool untypedIsFile)
    {
        if (types.Classifier.Of(form).Kind == Kind.Union)
            return new(untypedIsFile || Holds(form), false, true);
        var others = types.Shapes.Of(ObjectPlanner.OtherSchemas(form, isForm: true));
        var members = form.Properties()
            .Select(property => (Shape: types.Shapes.Of(property.Schemas), Part: FormPlanner.Part(encoding, property.Name), IsFree: false))
            .Append((others, null, true));
        var (single, several, nested, late) = (0, false, false, false);
        foreach (var (shape, part, isFree) in members)
        {
            var items = ItemsOf(shape);
            if (IsFile(items ?? shape, part?.Items ?? part, untypedIsFile && !isFree))
                (single, several) = (single + 1, several || isFree || items is not null);
            else
                (nested, late) = (nested || Holds(shape), late || (single > 0 && !isFree));
        }

        return new(single > 0 || nested, several || single > 1, nested, late);
    }

    public bool HasTypedOthers(Shape form) =>
        types.Classifier.Of(types.Shapes.Of(ObjectPlanner.OtherSchemas(form, isForm: true))).Kind != Kind.Any;

    /// <summary>Whether a member's type in this form differs from its usual one.</summary>
    public bool Departs(Shape member, Encoding? part, bool untypedIsFile)
    {
        var leaf = ItemsOf(member) ?? member;
        part = part?.Items ?? part;
        var isFile = IsFile(leaf, part, untypedIsFile);
        if (!isFile && part?.Headers.Count > 0)
            types.Problems.Add(
                Problems.NotEnforced,
                part.Headers[0].At,
                $"Part headers are typed and checked only on files, so those of '{part.Name}' are not. Make the part a file to read them."
            );
        return isFile && (types.Classifier.Of(leaf).Kind != Kind.File || part?.Headers.Count > 0);
    }

    /// <summary>The value of a member that departs, else null.</summary>
    public Value? Member(Shape member, Encoding? part, bool untypedIsFile, Site site)
    {
        if (!Departs(member, part, untypedIsFile))
            return null;
        var items = ItemsOf(member);
        var file = AsFile(items ?? member, part?.Items ?? part, untypedIsFile, site)!;
        return types.Annotated(items is null ? file : types.List(member, site, file), member);
    }

    public Value? AsFile(Shape shape, Encoding? part, bool untypedIsFile, Site site)
    {
        if (!IsFile(shape, part, untypedIsFile))
            return null;
        return (part?.Headers.Count > 0 ? WithHeaders(part, site) : Value.File) with { Limits = Limits.Of(shape, Kind.File) };
    }

    public bool Holds(Shape shape)
    {
        var (pending, seen) = (new Stack<Shape>([shape]), new HashSet<Schema>());
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (types.Classifier.Of(next).Kind == Kind.File)
                return true;
            var inner = next
                .Parts.Where(seen.Add)
                .SelectMany(part =>
                    part.Properties.Concat(part.PatternProperties)
                        .Select(property => property.Schema)
                        .Concat(part.OneOf)
                        .Concat(part.AnyOf)
                        .Append(part.Items)
                        .Append(part.Additional)
                );
            foreach (var schema in inner.OfType<Schema>())
                pending.Push(types.Shapes.Of(schema));
        }

        return false;
    }

    Shape? ItemsOf(Shape shape) => types.Classifier.Of(shape).Kind == Kind.Array ? types.Shapes.ItemsOf(shape) : null;

    bool IsFile(Shape shape, Encoding? part, bool untypedIsFile)
    {
        var kind = types.Classifier.Of(shape).Kind;
        if (
            kind == Kind.File
            || !untypedIsFile
            || shape.Parts.Any(schema => schema.Extensions.Type is not null || schema.Extensions.Ignore)
        )
            return kind == Kind.File;
        var (declared, inner) = (part?.ContentTypes is [var first, ..] ? first : null, shape.Outermost(schema => schema.ContentMediaType));
        if ((declared ?? inner) is { } type && MediaKinds.Of(type) == MediaKind.Json)
            return false;
        // From 3.1 on, bytes have no JSON type, so a schema that says nothing is a file.
        if (kind == Kind.Any)
            return shape.Parts.Count > 0
                && !types.Rules.Constrains(new([.. shape.Parts.Select(WithoutLengths)], null))
                && part is null or { Style: Style.None }
                && (declared is null || MediaKinds.Essence(declared) != "text/plain");
        return kind == Kind.String
            && shape.Format is null
            && shape.Enum is null
            && shape.Outermost(schema => schema.ContentEncoding) is null
            && (
                (inner is not null && MediaKinds.Essence(inner) != "text/plain")
                || (declared is not null && !Classifier.IsTextual(declared))
            );
    }

    static Schema WithoutLengths(Schema schema)
    {
        var copy = schema.Copy();
        (copy.MinLength, copy.MaxLength) = (null, null);
        return copy;
    }

    Value WithHeaders(Encoding part, Site site)
    {
        var name = types.Names.Claim(
            (site.Name.Contains("Body") ? site.Name.Remove(site.Name.LastIndexOf("Body", StringComparison.Ordinal), 4) : site.Name) + "Part"
        );
        string[] inherited =
        [
            name.Name,
            "Name",
            "FileName",
            "RawFileName",
            "ContentType",
            "Length",
            "Headers",
            "OpenRead",
            "CopyToAsync",
            "SaveAsync",
            "ReadAllBytesAsync",
            "ReadAllTextAsync",
            "Dispose",
            "FromPath",
            "FromBytes",
            "FromStream",
            "WithName",
            "WithHeader",
            "Owning",
        ];
        var (members, fields) = new ParameterPlanner(types).Plan(part.Headers, name.Name, inherited, firstSlot: 0);
        types.Objects.Models.Add(
            new(name.Name, new($"A file with the part headers that the spec declares for '{part.Name}'."), members, fields, default)
            {
                FileSlot = members.Count,
            }
        );
        return new(Kind.File, name.Reference, $"Lib::Codecs.FileWithHeaders<{name.Reference}>()");
    }
}
