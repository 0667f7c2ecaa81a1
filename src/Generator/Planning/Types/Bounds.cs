using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Finds the bounds that typed code checks. Sizes merge; of several patterns or numeric bounds, all but the first go to a rule.</summary>
internal static class Bounds
{
    static readonly BoundsPlan None = new();

    public static Schema? NumbersOwner(Shape shape) => shape.Parts.FirstOrDefault(part => part.Bounds.Count > 0);

    public static Schema? PatternOwner(Shape shape) => shape.Parts.FirstOrDefault(part => part.Pattern is not null);

    public static BoundsPlan? Of(Shape shape, Kind kind)
    {
        if (shape.Parts.All(part => part is { IsBare: true, Format: null }))
            return null;
        var bounds = kind switch
        {
            Kind.Integer or Kind.Number => OfNumber(shape),
            Kind.String or Kind.Enum => OfText(shape),
            Kind.File => Lengths(shape),
            Kind.Array => Counts(shape, part => part.MinItems, part => part.MaxItems),
            Kind.Object => Counts(shape, part => part.MinProperties, part => part.MaxProperties),
            _ => None,
        };
        return bounds == None ? null : bounds;
    }

    static BoundsPlan OfNumber(Shape shape)
    {
        // An int bounds itself.
        var isNarrow = shape.DeclaredTypes.HasFlag(JsonTypes.Integer) && shape.Format != "int32";
        var bounds = IntegerFormats.Narrow(NumbersOwner(shape)?.Bounds ?? [], isNarrow ? shape.Format : null);
        if (bounds.Count == 0)
            return None;
        var numbers = bounds.GroupBy(bound => bound.Key).Select(same => new NumberBound(same.Key, new(same.Last().Value)));
        return new() { Numbers = numbers.ToEquatableArray() };
    }

    static BoundsPlan OfText(Shape shape) =>
        Lengths(shape) with
        {
            Pattern = PatternOwner(shape)?.Pattern,
            Format = TextFormats.NeedsCheck(shape.Format) ? shape.Format : null,
        };

    static BoundsPlan Lengths(Shape shape) =>
        new() { MinLength = Least(shape, part => part.MinLength), MaxLength = shape.Parts.Min(part => part.MaxLength) };

    static BoundsPlan Counts(Shape shape, Func<Schema, long?> least, Func<Schema, long?> most) =>
        new() { MinCount = Least(shape, least), MaxCount = shape.Parts.Min(most) };

    // A minimum of zero asks nothing.
    static long? Least(Shape shape, Func<Schema, long?> least) => shape.Parts.Max(least) is > 0 and var minimum ? minimum : null;
}
