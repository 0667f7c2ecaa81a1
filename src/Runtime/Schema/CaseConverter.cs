using System.Text.Json.Serialization;

namespace MultipartGen.CompilerServices;

/// <summary>Converts one case of a generated union as the union does.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CaseConverter<TUnion, TCase> : JsonConverter<TCase>
    where TUnion : class, IUnion<TUnion>
    where TCase : class, TUnion
{
    readonly UnionConverter<TUnion> union = new();

    /// <inheritdoc/>
    public override TCase Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        union.Read(ref reader, typeof(TUnion), options) as TCase
        ?? throw new JsonException($"The value is another case than {typeof(TCase).Name}.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TCase value, JsonSerializerOptions options) => union.Write(writer, value, options);
}
