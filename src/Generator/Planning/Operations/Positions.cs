using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Brings the ways to describe parts by position to two: an array of like parts, or an object with a property for each.</summary>
internal sealed class Positions(Shapes shapes, Classifier classifier)
{
    const string Rest = "items";

    public Unfolded Unfold(Content content)
    {
        var form = Unfold(ShapeOf(content), content.Encoding);
        return classifier.KindOf(form.Shape) == Kind.Object ? UnfoldNested(form) : form;
    }

    public readonly record struct Unfolded(Shape Shape, Encoding Encoding);

    /// <summary>An itemSchema, or encodings by position with no schema, say that the body is an array.</summary>
    Shape ShapeOf(Content content)
    {
        var shape = shapes.Of(content.Schema);
        var hasPositions = content.Encoding.Items is not null || content.Encoding.PrefixParts.Count > 0;
        if (content.ItemSchema is null && !(content.Schema is null && hasPositions))
            return shape;
        var array = new Schema(() => content.At) { Types = JsonTypes.Array, Items = content.ItemSchema ?? new(() => content.At) };
        return shape.And(shapes.Of(array));
    }

    /// <summary>One level of nesting: the parts that are multipart themselves.</summary>
    Unfolded UnfoldNested(Unfolded form)
    {
        var properties = form.Shape.Properties();
        var nested = new Dictionary<string, Unfolded>();
        foreach (var part in form.Encoding.Parts.Where(part => MediaKinds.OfFirst(part.ContentTypes) == MediaKind.Multipart))
        {
            if (properties.Find(property => property.Name == part.Name) is { } property)
                nested[part.Name] = Unfold(shapes.Of(property.Schemas), part);
        }

        if (nested.Count == 0)
            return form;
        var shape = new Shape([.. form.Shape.Parts.Select(part => WithTuples(part, nested))], allowsNull: false);
        var parts = form.Encoding.Parts.Select(part => nested.TryGetValue(part.Name, out var inner) ? inner.Encoding : part);
        return new(shape, form.Encoding with { Parts = [.. parts] });
    }

    /// <summary>The schema itself, or a copy in which each nested tuple has become its object.</summary>
    static Schema WithTuples(Schema owner, Dictionary<string, Unfolded> nested)
    {
        var properties = owner.Properties.Select(Replaced).ToList();
        if (properties.SequenceEqual(owner.Properties))
            return owner;
        var copy = owner.Copy();
        copy.ComponentName = null;
        copy.Properties = properties;
        return copy;

        Property Replaced(Property property)
        {
            // Only a schema that was made up here has no role yet.
            if (!nested.TryGetValue(property.Name, out var inner) || inner.Shape.Parts is not [{ Role: null } tuple])
                return property;
            tuple.Parent = owner;
            tuple.Role = property.Name;
            return property with { Schema = tuple };
        }
    }

    Unfolded Unfold(Shape shape, Encoding encoding)
    {
        if (classifier.KindOf(shape) is not (Kind.Array or Kind.Any))
        {
            // On an object, the encodings by position go to the properties in their order.
            var byPosition = shape.Properties().Zip(encoding.PrefixParts, (property, part) => part with { Name = property.Name });
            return new(shape, encoding with { Parts = [.. encoding.Parts, .. byPosition] });
        }

        var prefix = shape.Outermost(part => part.PrefixItems.Count > 0 ? part.PrefixItems : null) ?? [];
        return prefix.Count == 0 && encoding.PrefixParts.Count == 0 ? new(shape, encoding) : AsObject(shape, prefix, encoding);
    }

    /// <summary>A tuple as an object with the members item1, item2 and so on, and a list of the rest.</summary>
    static Unfolded AsObject(Shape shape, IReadOnlyList<Schema> prefix, Encoding encoding)
    {
        var count = Math.Max(prefix.Count, encoding.PrefixParts.Count);
        var rest = shape.Outermost(part => part.Items);
        var least = shape.Parts.Max(part => part.MinItems) ?? 0;
        var most = shape.Parts.Min(part => part.MaxItems);

        List<Property> properties = [];
        for (var index = 0; index < count; index++)
        {
            var schema = prefix.ElementAtOrDefault(index) ?? rest ?? Implied(encoding.PrefixParts.ElementAtOrDefault(index), encoding.At);
            properties.Add(new("item" + Invariant.Text(index + 1), schema));
        }

        var parts = encoding.PrefixParts.Select((part, index) => part with { Name = properties[index].Name }).ToList();
        var required = properties.Take((int)Math.Min(least, count)).Select(property => property.Name).ToList();
        if (least > count)
            required.Add(Rest);
        var tuple = new Schema(() => encoding.At) { Types = JsonTypes.Object, Properties = properties, Required = required };
        if (rest?.IsFalse == true || most <= count)
        {
            tuple.Additional = new(() => encoding.At) { IsFalse = true };
        }
        else
        {
            var list = new Schema(() => encoding.At)
            {
                Types = JsonTypes.Array,
                Items = rest ?? Implied(encoding.Items, encoding.At),
                MinItems = Math.Max(0, least - count),
                MaxItems = most - count,
            };
            properties.Add(new(Rest, list));
            if (encoding.Items is { } items)
                parts.Add(items with { Name = Rest });
        }

        return new(new([tuple], allowsNull: false), encoding with { Parts = parts, Items = null });
    }

    /// <summary>A part with no schema is a file, unless its encoding calls it JSON.</summary>
    static Schema Implied(Encoding? part, Position at) =>
        new(() => at) { Format = MediaKinds.OfFirst(part?.ContentTypes ?? []) == MediaKind.Json ? null : "binary" };
}
