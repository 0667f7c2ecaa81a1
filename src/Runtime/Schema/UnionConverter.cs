namespace MultipartGen.CompilerServices;

/// <summary>Converts a generated union.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnionConverter<T>() : CodecConverter<T>(UnionCodec<T>.Instance)
    where T : class, IUnion<T>;
