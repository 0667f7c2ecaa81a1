namespace MultipartGen.Client;

/// <summary>What a request was when it left, to hold against what redirects have made of it.</summary>
sealed class SentCall
{
    static readonly HttpRequestOptionsKey<SentCall> Key = new("MultipartGen.Call");

    readonly Operation operation;
    readonly HttpRequestMessage message;
    readonly HttpMethod method;
    readonly Uri? address;

    public SentCall(Operation operation, HttpRequestMessage message)
    {
        this.operation = operation;
        this.message = message;
        method = message.Method;
        address = message.RequestUri;
        message.Options.Set(Key, this);
    }

    /// <summary>Set by <see cref="RedirectHandler"/>, whose redirects need no second look.</summary>
    public bool RedirectsAreChecked { get; set; }

    public static SentCall? Of(HttpRequestMessage message) => message.Options.TryGetValue(Key, out var call) ? call : null;

    public static bool IsSameOrigin(Uri first, Uri second) =>
        first.Scheme == second.Scheme && first.IdnHost == second.IdnHost && first.Port == second.Port;

    /// <summary>Whether the spec has a case for a redirect. A default response is for errors, and does not count.</summary>
    public bool Declares(int status) => Array.Exists(operation.Responses, response => response.Fit(status) > 1);

    /// <summary>A server that redirects often repeats the whole query, and with it the key that it was sent.</summary>
    public Uri WithoutCredentials(Uri target)
    {
        var keys = operation.Security.SelectMany(all => all).Where(requirement => requirement.Kind == CredentialKind.Query);
        var names = keys.Select(requirement => requirement.Key).ToHashSet();
        var secrets = Pairs(address).Select(Uri.UnescapeDataString).Where(pair => names.Contains(pair.Split('=')[0])).ToHashSet();
        var pairs = Pairs(target);
        var kept = Array.FindAll(pairs, pair => !secrets.Contains(Uri.UnescapeDataString(pair)));
        return kept.Length == pairs.Length ? target : new UriBuilder(target) { Query = string.Join('&', kept) }.Uri;
    }

    /// <summary>Why a response is not the answer to this call, else null. The platform's handler rewrites the message as it follows.</summary>
    public string? Mishap(HttpResponseMessage response)
    {
        var last = response.RequestMessage ?? message;
        var becameGet = last.Method == HttpMethod.Get && last.RequestUri != address;
        // Only a 303, which says that the work is done, makes a GET of any method but POST.
        if (RedirectsAreChecked || !becameGet || method != HttpMethod.Post || Declares(303))
            return null;
        return $"A redirect turned the POST of {operation.Id} into a GET, so it may never have been carried out. "
            + "Send to the final address, or make the client with Create, which keeps the body and knows a 303 from a 301.";
    }

    /// <summary>The name of a header with an API key that the platform's handler has taken to another origin, else null.</summary>
    public string? LeakedHeader(HttpResponseMessage response)
    {
        var last = response.RequestMessage ?? message;
        if (RedirectsAreChecked || address is not { IsAbsoluteUri: true } || last.RequestUri is not { IsAbsoluteUri: true } final)
            return null;
        if (ReferenceEquals(address, final) || IsSameOrigin(address, final))
            return null;
        var keys = operation.Security.SelectMany(all => all).Where(requirement => requirement.Kind == CredentialKind.Header);
        return keys.Select(requirement => requirement.Key).FirstOrDefault(last.Headers.NonValidated.Contains);
    }

    static string[] Pairs(Uri? uri) => uri is { IsAbsoluteUri: true } ? uri.Query.TrimStart('?').Split('&') : [];
}
