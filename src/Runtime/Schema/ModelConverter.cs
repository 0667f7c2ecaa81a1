namespace MultipartGen.CompilerServices;

/// <summary>Converts a generated model.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModelConverter<T>() : CodecConverter<T>(ModelCodec<T>.Instance)
    where T : class, IModel<T>;
