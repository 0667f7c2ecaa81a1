namespace MultipartGen;

/// <summary>One place where a response departs from its spec.</summary>
public sealed class Deviation
{
    internal Deviation(string operationId, string path, string message)
    {
        OperationId = operationId;
        Path = path;
        Message = message;
    }

    /// <summary>The operationId, else the generated name.</summary>
    public string OperationId { get; }

    /// <summary>Where it is, by wire names, such as <c>items[1].qty</c>. A header's path is its name, and the whole body's is <c>$</c>.</summary>
    public string Path { get; }

    /// <summary>What was expected, and what was found.</summary>
    public string Message { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{OperationId}: {Path}: {Message}";
}
