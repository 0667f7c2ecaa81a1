namespace MultipartGen;

/// <summary>An operation of a spec. It is in its endpoint's metadata.</summary>
public sealed class ApiOperation
{
    internal ApiOperation(Operation operation)
    {
        Table = operation;
        Id = operation.Id;
        Method = operation.Method.Method;
        Path = operation.Path.Text;
        Tags = operation.Tags;
    }

    /// <summary>The operationId, else the generated name.</summary>
    public string Id { get; }

    /// <summary>The HTTP method.</summary>
    public string Method { get; }

    /// <summary>The path template, as the spec writes it.</summary>
    public string Path { get; }

    /// <summary>The operation's tags.</summary>
    public IReadOnlyList<string> Tags { get; }

    internal Operation Table { get; }
}
