using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.OpenApi;

/// <summary>An operation. The path of a webhook or a callback is made of its name, since its real address is known only at run time.</summary>
internal sealed record Operation(OperationKind Kind, string? Id, string Method, string Path, Position At)
{
    public string? Summary { get; init; }
    public bool Deprecated { get; init; }
    public IReadOnlyList<string> Tags { get; init; } = [];
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];
    public RequestBody? Body { get; init; }
    public IReadOnlyList<Response> Responses { get; init; } = [];

    /// <summary>Alternatives, each of which lists what must all hold.</summary>
    public IReadOnlyList<IReadOnlyList<Requirement>> Security { get; init; } = [];
    public string? Server { get; init; }
    public Extensions Extensions { get; init; } = Extensions.None;

    /// <summary>What stands for it among <see cref="Subjects"/>, since two operations can be equal by value.</summary>
    public object Subject { get; init; } = new();

    /// <summary>The operation that a callback belongs to.</summary>
    public Operation? Owner { get; init; }
}
