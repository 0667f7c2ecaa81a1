using System.Runtime.CompilerServices;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

internal enum Kind
{
    Any,
    Boolean,
    Integer,
    Number,
    String,
    Enum,
    File,
    Array,
    Object,
    Union,
    SeveralTypes,
}

/// <summary>What a shape becomes. For a union, or an enum written as one, the choice that makes it so.</summary>
internal readonly record struct Class(Kind Kind, Choice? Choice = null);

/// <summary>Decides which kind of C# type expresses a shape.</summary>
internal sealed class Classifier(Shapes shapes)
{
    readonly Dictionary<Shape, Class> known = [];

    public static bool IsTextual(string mediaType) =>
        MediaKinds.Of(mediaType) is not (MediaKind.Binary or MediaKind.Anything or MediaKind.Multipart);

    public Kind KindOf(Schema? schema) => Of(shapes.Of(schema)).Kind;

    public Class Of(Shape shape)
    {
        if (known.TryGetValue(shape, out var found))
            return found;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        // What a union finds when a branch leads back to it.
        known[shape] = new(Kind.Union);
        return known[shape] = Classify(shape);
    }

    /// <summary>Whether the branches of a choice extend the schema that offers it, so that they are its subtypes.</summary>
    public bool IsOverSubtypes(Choice choice) =>
        choice.Branches.All(branch => Shapes.Target(branch) != choice.Owner && shapes.Of(branch).Parts.Contains(choice.Owner));

    public static bool IsNumberOrText(Shape shape) =>
        (shape.DeclaredTypes & ~JsonTypes.String) is JsonTypes.Integer or JsonTypes.Number
        && shape.DeclaredTypes.HasFlag(JsonTypes.String)
        && (
            shape.Format
                is "int32"
                    or "int64"
                    or "uint32"
                    or "uint64"
                    or "int16"
                    or "uint16"
                    or "int8"
                    or "uint8"
                    or "float"
                    or "double"
                    or "decimal"
            || shape.Outermost(part => part.Pattern)?.StartsWith("^-?(?:0|[1-9]", StringComparison.Ordinal) == true
        );

    Class Classify(Shape shape)
    {
        if (shape.IsFalse || shape.Parts.Any(part => part.Types == JsonTypes.Null))
            return new(Kind.Any);
        var own = OwnKind(shape);
        if (!shape.Parts.Any(part => part.OneOf.Count > 1 || part.AnyOf.Count > 1))
            return new(own);
        foreach (var choice in shape.Parts.SelectMany(Shapes.Choices))
        {
            if (IsOverSubtypes(choice))
                return new(own == Kind.Any ? Kind.Object : own);
            if (own is not (Kind.Enum or Kind.File) && Choose(shape, own, choice) is { } chosen)
                return chosen;
        }

        return new(own);
    }

    Class? Choose(Shape shape, Kind own, Choice choice)
    {
        var branches = choice.Branches.Select(shapes.Of).ToList();
        var kinds = branches.Select(branch => Of(branch).Kind).ToList();
        if (
            own is Kind.Any or Kind.String
            && branches.TrueForAll(branch =>
                branch.Enum is { } values
                && values.TrueForAll(value => value.Type == JsonTypes.String)
                && !branch.Parts.Any(part => part.ComponentName is not null && values.Count > 1)
            )
        )
            return new(Kind.Enum, choice);
        // Branches that only bound one plain type add no types.
        if (
            kinds[0] is Kind.String or Kind.Integer or Kind.Number or Kind.Boolean
            && kinds.TrueForAll(kind => kind == kinds[0])
            && branches.TrueForAll(branch =>
                branch.Format == branches[0].Format && branch.Format is not ("uuid" or "date" or "date-time" or "byte")
            )
        )
            return new(own == Kind.Any ? kinds[0] : own);
        if (own is Kind.String or Kind.Integer or Kind.Number or Kind.Boolean)
            return kinds.Contains(Kind.Any) ? null : new(Kind.Union, choice);

        var names = new HashSet<string>(shape.Properties().Select(property => property.Name));
        var addsMembers =
            branches.Exists(branch => branch.Properties().Exists(property => !names.Contains(property.Name))) || kinds.Contains(Kind.Union);
        if (own == Kind.Object && (names.Count > 0 || kinds.Contains(Kind.Any)))
            return addsMembers || (choice.Owner.Discriminator is not null && !kinds.Contains(Kind.Any)) ? new(Kind.Union, choice) : null;
        return kinds.Contains(Kind.Any) ? null : new(Kind.Union, choice);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    static Kind OwnKind(Shape shape)
    {
        var types = shape.DeclaredTypes;
        var values = shape.Enum?.FindAll(value => value.Type != JsonTypes.Null);
        if (IsFile(shape, types))
            return Kind.File;
        if (types == JsonTypes.Unspecified)
            types = Implied(shape, values);
        if (IsNumberOrText(shape))
            types &= ~JsonTypes.String;
        return types switch
        {
            JsonTypes.Unspecified => Kind.Any,
            JsonTypes.Boolean => Kind.Boolean,
            JsonTypes.Integer => values is { Count: > 0 }
            && values.TrueForAll(value => value is { Type: JsonTypes.Integer, Name: not null })
                ? Kind.Enum
                : Kind.Integer,
            JsonTypes.Number => Kind.Number,
            JsonTypes.String => values is { Count: > 0 }
            && !shape.Parts.Any(part => part.IsConst)
            && !values.Exists(value => value.Type is JsonTypes.Array or JsonTypes.Object)
                ? Kind.Enum
                : Kind.String,
            JsonTypes.Array => Kind.Array,
            JsonTypes.Object => Kind.Object,
            _ => values is null ? Kind.SeveralTypes : Kind.Any,
        };
    }

    // A string that holds HTML or JSON is just a string inside JSON. Only in a multipart form does it become a file.
    [MethodImpl(Jit.OptimizeAtOnce)]
    static bool IsFile(Shape shape, JsonTypes types) =>
        (
            types is JsonTypes.Unspecified or JsonTypes.String
            || (types == JsonTypes.Object && shape.Parts.All(part => part.Properties.Count == 0))
        )
        && shape.Outermost(part => part.ContentEncoding) is null or "binary"
        && (
            shape.Format is "binary" or "file"
            || (
                types != JsonTypes.Object
                && shape.Format is not ("byte" or "base64")
                && shape.Outermost(part => part.ContentMediaType) is { } mediaType
                && !IsTextual(mediaType)
            )
        );

    static JsonTypes Implied(Shape shape, List<Constant>? values)
    {
        if (values is { Count: > 0 })
        {
            var types = values.Aggregate(JsonTypes.Unspecified, (all, value) => all | value.Type);
            return types switch
            {
                JsonTypes.String or JsonTypes.Integer or JsonTypes.Boolean => types,
                JsonTypes.Number or (JsonTypes.Number | JsonTypes.Integer) => JsonTypes.Number,
                _ => JsonTypes.Unspecified,
            };
        }

        if (shape.Parts.Any(part => part.DeclaresProperties || part.Additional is not null))
            return JsonTypes.Object;
        if (shape.Parts.Any(part => part.Items is not null))
            return JsonTypes.Array;
        return shape.Parts.Any(part => part.ContentEncoding is not null) ? JsonTypes.String : JsonTypes.Unspecified;
    }
}
