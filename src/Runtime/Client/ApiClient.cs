namespace MultipartGen.CompilerServices;

/// <summary>What a generated client delegates to.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ApiClient
{
    // Responses come from a server that the caller chose, so only what is held in memory has a bound.
    static readonly BodySettings ResponseSettings = new() { MaxBodySize = long.MaxValue };

    // Clients share connections, but no cookies.
    static readonly Lazy<RedirectHandler> SharedHandler = new(RedirectHandler.OverSockets);

    readonly HttpClient http;
    readonly ClientOptions? options;
    readonly string? defaultServer;
    readonly BodySettings settings;
    CallOptions? call;
    Uri? target;

    /// <summary>Makes a client whose address is the <see cref="HttpClient.BaseAddress"/>, else the spec's server.</summary>
    public ApiClient(HttpClient httpClient, ClientOptions? options, string? defaultServer)
    {
        ArgumentNullException.ThrowIfNull(httpClient);
        http = httpClient;
        this.options = options;
        this.defaultServer = defaultServer;
        settings = options?.Over(ResponseSettings) ?? ResponseSettings;
    }

    /// <summary>Makes a client on a handler of the library's. With no address, it sends to the spec's server.</summary>
    public static ApiClient Create(Uri? address, ClientOptions? options, string? defaultServer) =>
        new(new HttpClient(SharedHandler.Value, disposeHandler: false) { BaseAddress = address }, options, defaultServer);

    /// <summary>A new handler like that of <see cref="Create"/>, for a client that is registered as a service.</summary>
    public static HttpMessageHandler CreateHandler() => RedirectHandler.OverSockets();

    /// <summary>A copy whose calls have these options.</summary>
    public ApiClient With(CallOptions options)
    {
        var copy = (ApiClient)MemberwiseClone();
        copy.call = options;
        return copy;
    }

    /// <summary>A copy whose calls go to exactly this address, as a webhook's do.</summary>
    public ApiClient To(Uri address)
    {
        if (!address.IsAbsoluteUri)
            throw new ArgumentException("Expected an absolute address.", nameof(address));
        var copy = (ApiClient)MemberwiseClone();
        copy.target = address;
        return copy;
    }

    /// <summary>Calls an operation.</summary>
    /// <param name="request">The generated request.</param>
    /// <param name="cancellationToken">Ends the call.</param>
    /// <param name="server">The operation's own server, if the spec gives it one.</param>
    public async Task<TResponse> SendAsync<TRequest, TResponse>(
        TRequest request,
        CancellationToken cancellationToken,
        string? server = null
    )
        where TRequest : class, IRequest<TRequest>
        where TResponse : class, ICases<TResponse>
    {
        ArgumentNullException.ThrowIfNull(request);
        var operation = Operation.Of<TRequest>();
        var row = new Slot[operation.SlotCount];
        TRequest.Split(request, new(row));
        var (media, body) = operation.ChooseBody(row);
        var content = media is null ? null : BodyContent.Of(media, body, operation.RequestDirection, options?.BracketArrays == true);
        if (content is not null && options is { SendDigests: true })
            await BodyContent.AddDigestsAsync(content, media!, body, cancellationToken).ConfigureAwait(false);
        var builder = new RequestBuilder(operation, row, media, content, call?.UploadProgress);
        foreach (var requirement in ChooseSecurity(operation))
            builder.Add(
                requirement,
                await options!.Find(requirement)!.GetAsync(requirement.Scopes, cancellationToken).ConfigureAwait(false)
            );

        var message = builder.Build(target, http.BaseAddress?.AbsoluteUri ?? server ?? defaultServer);
        ApplyDefaults(message);
        if (options?.EditRequest is { } editAll)
            await editAll(message, cancellationToken).ConfigureAwait(false);
        if (call?.EditRequest is { } editThis)
            await editThis(message, cancellationToken).ConfigureAwait(false);
        var sent = new SentCall(operation, message);
        var response = await http.SendAsync(message, HttpCompletionOption.ResponseHeadersRead, cancellationToken).ConfigureAwait(false);
        if (sent.Mishap(response) is { } mishap)
        {
            using (response)
                throw new ApiException(mishap, response);
        }

        var deviations = new DeviationLog(operation.Id, options?.OnDeviation);
        if (sent.LeakedHeader(response) is { } leaked)
            deviations.Note(leaked, "A redirect took this credential to another origin. A client made with Create does not.");
        var mostInMemory = http.MaxResponseContentBufferSize;
        var exchange = new Exchange(operation, response, settings.WithinMemory(mostInMemory), mostInMemory, deviations, call?.DownloadProgress);
        return await new ResponseReader(exchange).ReadAsync<TResponse>(http.Timeout, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>HttpClient applies these only to the messages that it makes itself.</summary>
    void ApplyDefaults(HttpRequestMessage message)
    {
        message.Version = http.DefaultRequestVersion;
        message.VersionPolicy = http.DefaultVersionPolicy;
        if (message.Content is not null && http.DefaultRequestHeaders.ExpectContinue == false)
            message.Headers.ExpectContinue = null;
    }

    /// <summary>The first alternative that has all its credentials, else the one that has the most: a handler or an editor may add the rest.</summary>
    Requirement[] ChooseSecurity(Operation operation)
    {
        Requirement[] best = [];
        foreach (var alternative in options is null ? [] : operation.Security)
        {
            var held = Array.FindAll(alternative, requirement => options!.Find(requirement) is not null);
            if (held.Length > 0 && held.Length == alternative.Length)
                return held;
            if (held.Length > best.Length)
                best = held;
        }

        return best;
    }
}
