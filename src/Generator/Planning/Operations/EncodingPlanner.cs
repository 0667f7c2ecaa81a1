using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Plans how parameters and parts are spelled. Each plan is null where the runtime's default serves.</summary>
internal sealed class EncodingPlanner(Shapes shapes, Classifier classifier, Variants variants, ProblemList problems)
{
    static readonly EncodingPlan Usual = new();

    public EncodingPlan? OfForm(Encoding encoding, Shape form)
    {
        var plan = WithChildren(Usual, encoding, form, depth: 0);
        return plan == Usual ? null : plan;
    }

    public EncodingPlan? OfParameter(Encoding encoding, Shape shape, ValuePlan value)
    {
        if (encoding.ContentTypes is [var type, ..])
            return OfContent(type, encoding, shape, value);
        // A scalar is the same in the usual styles.
        if (value.IsScalar && encoding is { Style: Style.Form or Style.Simple, AllowReserved: false })
            return null;
        return Styled(encoding) with { AllowReserved = encoding.AllowReserved, Items = encoding.Items is { } items ? Styled(items) : null };
    }

    static EncodingPlan Styled(Encoding? encoding) =>
        encoding is null or { Style: Style.None } ? Usual : new() { Style = encoding.Style, Explode = encoding.Explode };

    EncodingPlan OfContent(string type, Encoding encoding, Shape shape, ValuePlan value)
    {
        if (MediaKinds.Of(type) != MediaKind.UrlEncoded)
            return new() { ContentTypes = [type] };
        // Only members can be a form's pairs.
        if (value.Kind is not (Kind.Object or Kind.Union))
            return new() { ContentTypes = ["text/plain"] };
        return WithChildren(new() { ContentTypes = [MediaKinds.Essence(type)] }, encoding, shape, depth: 0);
    }

    EncodingPlan WithChildren(EncodingPlan plan, Encoding encoding, Shape shape, int depth)
    {
        var found = classifier.Of(shape);
        var properties = found is { Kind: Kind.Union, Choice: not null }
            ? [.. variants.Of(shape, found).SelectMany(variant => variant.Shape.Properties())]
            : shape.Properties();
        ReportUnknownParts(encoding, properties);
        var parts = properties
            .GroupBy(property => property.Name)
            .Select(same => OfPart(encoding.Part(same.Key), same.Key, shapes.Of(same.First().Schemas), depth))
            .OfType<EncodingPlan>()
            .ToEquatableArray();
        var hasItems = found.Kind == Kind.Array && (depth == 0 || encoding.Items is not null);
        return plan with { Parts = parts, Items = hasItems ? OfPart(encoding.Items, null, shapes.ItemsOf(shape), depth) : null };
    }

    void ReportUnknownParts(Encoding encoding, List<Declared> properties)
    {
        foreach (var part in encoding.Parts.Where(part => !properties.Exists(property => property.Name == part.Name)))
        {
            var near = Spelling.Closest(part.Name, properties.Select(property => property.Name));
            var hint = near is null ? "Remove it." : $"Did you mean '{near}'?";
            problems.Add(Problems.Ignored, part.At, $"The form has no property '{part.Name}', so its encoding is ignored. {hint}");
        }
    }

    EncodingPlan? OfPart(Encoding? part, string? name, Shape shape, int depth)
    {
        var contentTypes = part?.ContentTypes.Count > 0 ? part.ContentTypes.ToEquatableArray() : FileTypes(shape);
        if (contentTypes.Count == 0 && part is null or { Style: Style.None, Items: null })
            return null;
        var plan = Styled(part) with { Name = name, ContentTypes = contentTypes, AllowReserved = part?.AllowReserved == true };
        if (part is null)
            return plan;
        if (depth == 0)
            return part.Parts.Count > 0 || part.Items is not null ? WithChildren(plan, part, shape, depth + 1) : plan;
        if (MediaKinds.OfFirst(part.ContentTypes) == MediaKind.Multipart)
            problems.Add(
                Problems.NotEnforced,
                part.At,
                "Multipart bodies are opened one level deep, and this part is deeper. Make it a file, and read it with PartReader."
            );
        return plan;
    }

    /// <summary>A file's contentMediaType stands in for the encoding's type.</summary>
    EquatableArray<string> FileTypes(Shape shape)
    {
        var leaf = classifier.KindOf(shape) == Kind.Array ? shapes.Of(shape.Outermost(schema => schema.Items)) : shape;
        var own = classifier.KindOf(leaf) == Kind.File ? leaf.Outermost(schema => schema.ContentMediaType) : null;
        if (own is null or "application/octet-stream" || own.Any(letter => letter is < ' ' or > '~'))
            return [];
        return [.. own.Split(',').Select(type => type.Trim())];
    }
}
