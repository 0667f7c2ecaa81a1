namespace MultipartGen.Endpoints;

/// <summary>All that is settled about an endpoint when it is mapped.</summary>
sealed class EndpointSettings(Operation operation, BodySettings limits, Telemetry telemetry)
{
    // Leaves room for chunk framing, so that our own count is what refuses a body, with a message that names the option.
    const long Slack = 4 << 20;

    public Operation Operation => operation;

    public required ApiOperation Info { get; init; }

    public BodySettings Limits => limits;

    public ReadMode Mode { get; } = new(limits, operation.RequestDirection, Strict: true, FillsDefaults: true);

    /// <summary>What a PATCH leaves out is to stay as it is, so its body gets no defaults.</summary>
    public ReadMode BodyMode { get; } =
        new(limits, operation.RequestDirection, Strict: true, FillsDefaults: operation.Method != HttpMethod.Patch);

    public Telemetry Telemetry => telemetry;

    public OperationFilter[] Filters { get; init; } = [];

    public required Refusals Refusals { get; init; }

    /// <summary>The limit for the web server and for other middleware that reads the body.</summary>
    public long? ServerLimit { get; } =
        operation.Body.Select(media => media.MaxSize(limits)).DefaultIfEmpty().Max() is var most && most < long.MaxValue - Slack
            ? most + Slack
            : null;

    public int ResponseSlots { get; } =
        Response.FirstHeaderSlot + operation.Responses.Select(response => response.Headers.Length).DefaultIfEmpty().Max();

    /// <summary>Whether the spec hands the Content-Encoding to the handler, as a store does that keeps bytes as they came.</summary>
    public bool TakesContentEncoding { get; } =
        Array.Exists(
            operation.Parameters,
            field => field.In == Location.Header && field.Name.Equals("Content-Encoding", StringComparison.OrdinalIgnoreCase)
        );
}
