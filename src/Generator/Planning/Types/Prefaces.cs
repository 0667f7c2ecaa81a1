using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Gathers the documentation and attributes of a type or a member.</summary>
internal static class Prefaces
{
    /// <summary>A description may come from any part, but only the schemas written at the place itself deprecate it or add attributes.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static Preface Of(Shape shape, IReadOnlyList<Schema> own)
    {
        var isDeprecated = false;
        EquatableArray<string> attributes = default;
        for (var index = 0; index < own.Count; index++)
        {
            var schema = own[index];
            isDeprecated |= schema.Deprecated;
            if (schema.Extensions.Attributes.Count > 0)
                attributes = [.. attributes, .. schema.Extensions.Attributes];
        }

        var summary = SummaryOf(shape);
        return summary is null && !isDeprecated && attributes.Count == 0 ? Preface.None : new(summary, isDeprecated, attributes);
    }

    /// <summary>For a type that these schemas define. What an inline one says beyond its description belongs to its member.</summary>
    public static Preface OfType(List<Schema> defining) =>
        Of(new(defining, null), defining.FindAll(part => part.ComponentName is not null));

    public static string? SummaryOf(Shape shape) =>
        shape.Outermost(part => string.IsNullOrWhiteSpace(part.Description) ? null : part.Description)
        ?? shape.Outermost(part => part.ComponentName is null ? null : part.Title);
}
