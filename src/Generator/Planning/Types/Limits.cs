using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>The bounds that typed code checks. Sizes merge; of several patterns or numeric bounds, all but the first go to a rule.</summary>
internal static class Limits
{
    public static Schema? BoundsOwner(Shape shape) => shape.Parts.FirstOrDefault(part => part.Bounds.Count > 0);

    public static Schema? PatternOwner(Shape shape) => shape.Parts.FirstOrDefault(part => part.Pattern is not null);

    public static string? Of(Shape shape, Kind kind)
    {
        if (shape.Parts.All(part => part.IsBare))
            return null;
        string?[] settings = kind switch
        {
            Kind.Integer or Kind.Number =>
            [
                .. BoundsOwner(shape)
                    ?.Bounds.GroupBy(bound => bound.Key)
                    .Select(bound => Code.Text(Identifiers.Type(bound.Key), bound.Last().Value))
                    ?? [],
            ],
            Kind.String or Kind.Enum or Kind.File =>
            [
                .. Range(shape, "Length", part => part.MinLength, part => part.MaxLength),
                Code.Text("Pattern", kind == Kind.File ? null : PatternOwner(shape)?.Pattern),
            ],
            Kind.Array => Range(shape, "Count", part => part.MinItems, part => part.MaxItems),
            Kind.Object => Range(shape, "Count", part => part.MinProperties, part => part.MaxProperties),
            _ => [],
        };
        return settings.Any(setting => setting is not null) ? Code.New("", settings) : null;
    }

    static string?[] Range(Shape shape, string what, Func<Schema, long?> least, Func<Schema, long?> most) =>
        [
            shape.Parts.Max(least) is > 0 and var minimum ? $"Min{what} = {Code.Number(minimum)}" : null,
            shape.Parts.Min(most) is { } maximum ? $"Max{what} = {Code.Number(maximum)}" : null,
        ];
}

internal static class XmlNames
{
    /// <summary>A reference's own xml settings override those of the schema that it names, one by one.</summary>
    public static string Expression(XmlShape outermost, Shape shape) =>
        Code.New(
            "",
            Code.Text("Name", shape.Outermost(part => part.Xml?.Name)?.Split(':').Last()),
            Code.Text("Namespace", shape.Outermost(part => part.Xml?.Namespace)),
            Code.Text("Prefix", shape.Outermost(part => part.Xml?.Prefix)),
            Code.Flag("Attribute", outermost.Attribute),
            Code.Flag("Wrapped", shape.Parts.Any(part => part.Xml?.Wrapped == true)),
            Code.Flag("Text", outermost.Text),
            Code.Flag("CData", outermost.CData)
        );
}
