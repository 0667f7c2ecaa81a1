using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.OpenApi;

/// <summary>A spec of any version.</summary>
/// <param name="Summary">Its title and description.</param>
/// <param name="Server">Its first absolute server.</param>
/// <param name="Operations">Operations, then webhooks, then callbacks, each in the spec's order.</param>
/// <param name="Components">The schemas that the spec itself defines by name.</param>
/// <param name="Schemas">Every schema that the spec reaches.</param>
/// <param name="SecuritySchemes">The schemes that it defines or uses.</param>
internal sealed record Api(
    string? Summary,
    string? Server,
    IReadOnlyList<Operation> Operations,
    IReadOnlyList<Schema> Components,
    IReadOnlyList<Schema> Schemas,
    IReadOnlyList<SecurityScheme> SecuritySchemes
);

internal enum OperationKind
{
    Path,
    Webhook,
    Callback,
}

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

    /// <summary>The operation that a callback belongs to.</summary>
    public Operation? Owner { get; init; }
}

/// <summary>A parameter, or a header of a response or a part.</summary>
internal sealed record Parameter(string Name, Location In, bool Required, Schema Schema, Encoding Encoding, Position At)
{
    public string? Description { get; init; }
    public bool Deprecated { get; init; }
    public Extensions Extensions { get; init; } = Extensions.None;
}

/// <summary>How a parameter or a part is spelled, or for a whole form, how its parts are.</summary>
internal sealed record Encoding(string Name, Position At)
{
    public Style Style { get; init; }
    public bool Explode { get; init; }
    public bool AllowReserved { get; init; }
    public IReadOnlyList<string> ContentTypes { get; init; } = [];
    public IReadOnlyList<Parameter> Headers { get; init; } = [];
    public IReadOnlyList<Encoding> Parts { get; init; } = [];
    public IReadOnlyList<Encoding> PrefixParts { get; init; } = [];
    public Encoding? Items { get; init; }
}

internal sealed record Content(string MediaType, Schema? Schema, Schema? ItemSchema, Encoding Encoding, Position At);

internal sealed record RequestBody(bool Required, IReadOnlyList<Content> Contents, string? Description);

/// <summary>A response, whose status is a code, 1 to 5 for a range, or 0 for the default.</summary>
internal sealed record Response(
    int Status,
    string? Description,
    IReadOnlyList<Content> Contents,
    IReadOnlyList<Parameter> Headers,
    bool Stream
)
{
    public bool IsSuccess => Status is 2 or (>= 200 and < 300);
}

internal sealed record SecurityScheme(string Name, CredentialKind Kind, string Key, string? Description);

internal sealed record Requirement(SecurityScheme Scheme, IReadOnlyList<string> Scopes);
