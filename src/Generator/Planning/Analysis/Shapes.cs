using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Unfolds schemas into shapes, once each.</summary>
internal sealed class Shapes
{
    const int LongestChain = 256;

    readonly Dictionary<Schema, Shape> known = [];

    // Schemas can lead back to themselves.
    readonly HashSet<Schema> checkingNull = [];
    readonly Dictionary<Schema, bool?> nullability = [];

    [MethodImpl(Jit.OptimizeAtOnce)]
    public Shape Of(Schema? schema)
    {
        if (schema is null)
            return Shape.Anything;
        if (known.TryGetValue(schema, out var shape))
            return shape;
        if (schema is { IsBare: true, Ref: null })
            return known[schema] = new([schema], OwnNullability(schema));
        var parts = new List<Schema>(2);
        Unfold(schema, parts, [], 0);
        return known[schema] = new(parts, AllowsNull(schema));
    }

    public Shape Of(IEnumerable<Schema> schemas) =>
        schemas is IList<Schema> { Count: 1 } list
            ? Of(list[0])
            : schemas.Aggregate(Shape.Anything, (shape, schema) => shape.And(Of(schema)));

    /// <summary>The shape of an array's items.</summary>
    public Shape ItemsOf(Shape array) => Of(array.Parts.Select(part => part.Items).OfType<Schema>());

    public static IEnumerable<Choice> Choices(Schema part)
    {
        if (part.OneOf.Count > 1 && Branches(part.OneOf) is { Count: > 1 } exclusive)
            yield return new(part, true, exclusive);
        if (part.AnyOf.Count > 1 && Branches(part.AnyOf) is { Count: > 1 } inclusive)
            yield return new(part, false, inclusive);
    }

    /// <summary>The schema that a bare reference stands for.</summary>
    public static Schema Target(Schema schema)
    {
        while (schema.Ref is { } target)
            schema = target;
        return schema;
    }

    public static bool IsNull(Schema schema) => Target(schema) is { Types: JsonTypes.Null } or { Enum: [{ Type: JsonTypes.Null }] };

    static List<Schema> Branches(IReadOnlyList<Schema> all) => [.. all.Where(branch => !IsNull(branch))];

    [MethodImpl(Jit.OptimizeAtOnce)]
    static void Unfold(Schema schema, List<Schema> parts, HashSet<Schema> seen, int depth)
    {
        if (!seen.Add(schema))
            return;
        if (depth > LongestChain)
            throw new InsufficientExecutionStackException();
        if (schema.Ref is { } target)
            Unfold(target, parts, seen, depth + 1);
        foreach (var part in schema.AllOf)
            Unfold(part, parts, seen, depth + 1);
        // A choice of one, null aside, is that one.
        if (schema.OneOf.Count > 0 && Branches(schema.OneOf) is [var only])
            Unfold(only, parts, seen, depth + 1);
        if (schema.AnyOf.Count > 0 && Branches(schema.AnyOf) is [var sole])
            Unfold(sole, parts, seen, depth + 1);
        parts.Add(schema);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    bool? AllowsNull(Schema schema)
    {
        if (schema.Nullable)
            return true;
        if (nullability.TryGetValue(schema, out var answer) || !checkingNull.Add(schema))
            return answer;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        answer = OwnNullability(schema);
        if (schema.Enum is { } values)
            answer = Shape.Both(answer, values.Any(value => value.Type == JsonTypes.Null));
        if (schema.Ref is { } target)
            answer = Shape.Both(answer, AllowsNull(target));
        foreach (var part in schema.AllOf)
            answer = Shape.Both(answer, AllowsNull(part));
        if (schema.OneOf.Count > 0)
            answer = Shape.Both(answer, Either(schema.OneOf));
        if (schema.AnyOf.Count > 0)
            answer = Shape.Both(answer, Either(schema.AnyOf));
        checkingNull.Remove(schema);
        return nullability[schema] = answer;
    }

    static bool? OwnNullability(Schema schema)
    {
        if (schema.Nullable)
            return true;
        if (schema.IsFalse)
            return false;
        return schema.Types == JsonTypes.Unspecified ? null : (schema.Types & JsonTypes.Null) != 0;
    }

    bool? Either(IReadOnlyList<Schema> branches)
    {
        var answers = branches.Select(AllowsNull).ToList();
        if (answers.Contains(true))
            return true;
        return answers.Contains(null) ? null : false;
    }
}
