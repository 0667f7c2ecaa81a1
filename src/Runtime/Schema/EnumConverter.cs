namespace MultipartGen.CompilerServices;

/// <summary>Converts a generated enum of strings.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class EnumConverter<T, TValues>() : CodecConverter<T>(EnumTable<TValues>.Entry<T>.Codec)
    where T : struct, Enum
    where TValues : IEnumValues;
