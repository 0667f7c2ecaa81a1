namespace MultipartGen.Client;

/// <summary>A response that has arrived, with all that its call says about reading it.</summary>
/// <param name="Operation">What was called.</param>
/// <param name="Response">The status and the headers, and the body still unread.</param>
/// <param name="Settings">The client's limits.</param>
/// <param name="MostInMemory">The HttpClient's own limit on a body that is held in memory.</param>
/// <param name="Deviations">Takes what departs from the spec.</param>
/// <param name="Progress">Hears of the body's bytes.</param>
readonly record struct Exchange(
    Operation Operation,
    HttpResponseMessage Response,
    BodySettings Settings,
    long MostInMemory,
    DeviationLog Deviations,
    IProgress<TransferProgress>? Progress
)
{
    public int Status => (int)Response.StatusCode;

    public string? Header(string name) => MessageHeader(name) ?? ContentHeader(name);

    /// <summary>For a name that the platform keeps only with the message. It spares every call a second search.</summary>
    public string? MessageHeader(string name) => Response.Headers.NonValidated.TryGetValues(name, out var values) ? values.ToString() : null;

    /// <summary>The same for a name that it keeps only with the content.</summary>
    public string? ContentHeader(string name) =>
        Response.Content.Headers.NonValidated.TryGetValues(name, out var values) ? values.ToString() : null;

    public string Unreadable(Exception fault)
    {
        var advice = Deviations.WantsListener ? " To read such a response and be told where it deviates, set OnDeviation in the client's options." : "";
        return FormattableString.Invariant($"The {Status} response of {Operation.Id} cannot be read. {fault.Message}{advice}");
    }
}
