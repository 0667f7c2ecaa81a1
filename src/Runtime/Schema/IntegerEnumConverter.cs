namespace MultipartGen.CompilerServices;

/// <summary>Converts a generated enum of integers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class IntegerEnumConverter<T>() : CodecConverter<T>(IntegerEnumCodec<T>.Instance)
    where T : struct, Enum;
