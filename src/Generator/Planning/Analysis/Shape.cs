using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>
/// All the schemas that one value must satisfy, with $ref and allOf unfolded: the innermost first.
/// The links of a part mean nothing here, since what they lead to is a part too.
/// </summary>
internal sealed class Shape(IReadOnlyList<Schema> parts, bool? allowsNull)
{
    public static readonly Shape Anything = new([], null);

    public IReadOnlyList<Schema> Parts => parts;

    public Schema? Last => parts.Count == 0 ? null : parts[parts.Count - 1];

    /// <summary>Null when nothing is said either way.</summary>
    public bool? AllowsNull => allowsNull;

    /// <summary>The types that all parts allow, without null. Where they contradict each other, the innermost's.</summary>
    public JsonTypes DeclaredTypes => Intersect(out _);

    public string? Format => Outermost(part => part.Format)?.ToLowerInvariant();

    public bool IsFalse => parts.Any(part => part.IsFalse);

    /// <summary>The values that every enum and const allows, or null when there is none.</summary>
    public List<Constant>? Enum
    {
        get
        {
            List<Constant>? values = null;
            foreach (var part in parts)
            {
                if (part.Enum is null)
                    continue;
                var allowed = values is null ? null : new HashSet<string>(part.Enum.Select(value => value.Json));
                values = values?.FindAll(value => allowed!.Contains(value.Json)) ?? [.. part.Enum];
            }

            return values;
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    public T? Outermost<T>(Func<Schema, T?> select)
        where T : class
    {
        for (var index = parts.Count - 1; index >= 0; index--)
            if (select(parts[index]) is { } found)
                return found;
        return null;
    }

    /// <summary>Each property with all the schemas that it has, in the order of first mention.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public List<Declared> Properties()
    {
        var found = new List<Declared>();
        // One part cannot repeat a name.
        var byName = parts.Count > 1 ? new Dictionary<string, Declared>() : null;
        foreach (var part in parts)
        {
            foreach (var (name, schema) in part.Properties)
            {
                if (byName is not null && byName.TryGetValue(name, out var earlier))
                {
                    earlier.Schemas.Add(schema);
                    continue;
                }

                found.Add(new(name, [schema]));
                byName?.Add(name, found[found.Count - 1]);
            }
        }

        return found;
    }

    public Shape And(Shape other) => parts.Count == 0 ? other : new([.. parts.Union(other.Parts)], Both(allowsNull, other.AllowsNull));

    public static bool? Both(bool? left, bool? right) => left == false || right == false ? false : left ?? right;

    [MethodImpl(Jit.OptimizeAtOnce)]
    public JsonTypes Intersect(out Schema? contradicting)
    {
        var types = JsonTypes.Unspecified;
        contradicting = null;
        foreach (var part in parts)
        {
            var own = (part.Types.HasFlag(JsonTypes.Number) ? part.Types | JsonTypes.Integer : part.Types) & ~JsonTypes.Null;
            if (own == JsonTypes.Unspecified)
                continue;
            if (types == JsonTypes.Unspecified)
                types = own;
            else if ((types & own) == 0)
                contradicting = part;
            else
                types &= own;
        }

        return types.HasFlag(JsonTypes.Number) ? types & ~JsonTypes.Integer : types;
    }
}
