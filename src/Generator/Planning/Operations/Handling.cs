namespace MultipartGen.Generator.Planning.Operations;

/// <summary>What an operation asks of its multipart bodies.</summary>
/// <param name="Stream">To hand files over live.</param>
/// <param name="Raw">To hand over the part reader.</param>
internal readonly record struct Handling(bool Stream, bool Raw);
