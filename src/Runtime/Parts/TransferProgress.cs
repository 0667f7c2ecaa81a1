namespace MultipartGen;

/// <summary>How far a body has come.</summary>
/// <param name="Bytes">The bytes so far. A retry starts again from zero.</param>
/// <param name="TotalBytes">The size of the whole body, where it is known.</param>
public readonly record struct TransferProgress(long Bytes, long? TotalBytes);
