using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Keeps the values of bare schemas. Large specs repeat a few scalars and references many thousand times.</summary>
internal sealed class RepeatedValues(Shapes shapes)
{
    readonly Dictionary<BareSchema, ValuePlan> known = [];

    sealed record BareSchema(Schema? Ref, JsonTypes Types, string? Format, bool Nullable);

    /// <summary>The value of a shape like one that has been planned.</summary>
    public ValuePlan? Find(Shape shape) => BareOf(shape) is { } bare && known.TryGetValue(bare, out var value) ? value : null;

    public void Keep(Shape shape, ValuePlan value)
    {
        // Any other value may hold a type that is named for its site.
        if (BareOf(shape) is { } bare && (value.IsScalar || (bare.Ref is not null && value.Type is NamedType { Name.IsExternal: false })))
            known[bare] = value;
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    BareSchema? BareOf(Shape shape)
    {
        if (shape.Last is not { IsBare: true, ComponentName: null } schema)
            return null;
        if ((schema.Ref is not null && schema.Types != JsonTypes.Unspecified) || shape != shapes.Of(schema))
            return null;
        return new(schema.Ref, schema.Types, schema.Format, schema.Nullable);
    }
}
