namespace MultipartGen.CompilerServices;

/// <summary>What a method of a generated base class throws until it is overridden. The server answers it with 501.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnhandledOperationException() : NotImplementedException("This operation is not implemented.");
