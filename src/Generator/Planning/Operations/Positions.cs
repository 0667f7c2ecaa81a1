using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Brings the ways to describe parts by position to two: an array of like parts, or an object with a property for each.</summary>
internal static class Positions
{
    public static (Shape Shape, Encoding Encoding) Unfold(Content content, TypePlanner types)
    {
        var shape = types.Shapes.Of(content.Schema);
        var encoding = content.Encoding;
        if (content.ItemSchema is not null || (content.Schema is null && (encoding.Items is not null || encoding.PrefixParts.Count > 0)))
            shape = shape.And(
                types.Shapes.Of(
                    new Schema(() => content.At) { Types = JsonTypes.Array, Items = content.ItemSchema ?? new(() => content.At) }
                )
            );
        (shape, encoding) = Unfold(shape, encoding, types);
        if (types.Classifier.Of(shape).Kind != Kind.Object)
            return (shape, encoding);

        // One level of nesting: a part that is multipart itself.
        var properties = shape.Properties();
        var nested = encoding
            .Parts.Where(part => part.ContentTypes is [var type, ..] && MediaKinds.Of(type) == MediaKind.Multipart)
            .Select(part => (Part: part, Property: properties.Find(property => property.Name == part.Name)))
            .Where(pair => pair.Property is not null)
            .ToDictionary(pair => pair.Part.Name, pair => Unfold(types.Shapes.Of(pair.Property.Schemas), pair.Part, types));
        if (nested.Count == 0)
            return (shape, encoding);
        var parts = shape.Parts.Select(part =>
        {
            var copy = part.Copy();
            copy.ComponentName = null;
            copy.Properties =
            [
                .. part.Properties.Select(property =>
                    nested.TryGetValue(property.Name, out var inner) && inner.Shape.Parts is [{ Role: null } tuple]
                        ? property with
                        {
                            Schema = Adopted(tuple, part, property.Name),
                        }
                        : property
                ),
            ];
            return copy.Properties.SequenceEqual(part.Properties) ? part : copy;
        });
        return (
            new([.. parts], false),
            encoding with
            {
                Parts = [.. encoding.Parts.Select(part => nested.TryGetValue(part.Name, out var inner) ? inner.Encoding : part)],
            }
        );
    }

    static Schema Adopted(Schema schema, Schema parent, string role)
    {
        (schema.Parent, schema.Role) = (parent, role);
        return schema;
    }

    static (Shape Shape, Encoding Encoding) Unfold(Shape shape, Encoding encoding, TypePlanner types)
    {
        var prefix = shape.Outermost(part => part.PrefixItems.Count > 0 ? part.PrefixItems : null) ?? [];
        if (types.Classifier.Of(shape).Kind is not (Kind.Array or Kind.Any))
        {
            // On an object, the encodings by position go to the properties in their order.
            var byPosition = shape.Properties().Zip(encoding.PrefixParts, (property, part) => part with { Name = property.Name });
            return (shape, encoding with { Parts = [.. encoding.Parts, .. byPosition] });
        }

        var count = Math.Max(prefix.Count, encoding.PrefixParts.Count);
        if (count == 0)
            return (shape, encoding);
        var rest = shape.Outermost(part => part.Items);
        var (least, most) = (shape.Parts.Max(part => part.MinItems) ?? 0, shape.Parts.Min(part => part.MaxItems));
        var tuple = new Schema(() => encoding.At) { Types = JsonTypes.Object };
        var names = Enumerable.Range(1, count).Select(number => "item" + Code.Number(number)).ToList();
        var properties = names
            .Select(
                (name, index) =>
                    new Property(
                        name,
                        Part(prefix.ElementAtOrDefault(index) ?? rest, encoding.PrefixParts.ElementAtOrDefault(index), encoding)
                    )
            )
            .ToList();
        var parts = encoding.PrefixParts.Select((part, index) => part with { Name = names[index] }).ToList();
        tuple.Required = [.. names.Take((int)Math.Min(least, count)), .. least > count ? ["items"] : Array.Empty<string>()];
        if (rest?.IsFalse == true || most <= count)
        {
            tuple.Additional = new(() => encoding.At) { IsFalse = true };
        }
        else
        {
            properties.Add(
                new(
                    "items",
                    new(() => encoding.At)
                    {
                        Types = JsonTypes.Array,
                        Items = Part(rest, encoding.Items, encoding),
                        MinItems = Math.Max(0, least - count),
                        MaxItems = most - count,
                    }
                )
            );
            if (encoding.Items is { } items)
                parts.Add(items with { Name = "items" });
        }

        tuple.Properties = properties;
        return (new([tuple], false), encoding with { Parts = parts, Items = null });
    }

    /// <summary>A part with no schema is a file, unless its encoding calls it JSON.</summary>
    static Schema Part(Schema? schema, Encoding? part, Encoding whole) =>
        schema
        ?? new(() => whole.At) { Format = part?.ContentTypes is [var type, ..] && MediaKinds.Of(type) == MediaKind.Json ? null : "binary" };
}
