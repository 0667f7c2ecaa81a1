using System.Net;

namespace MultipartGen.Client;

/// <summary>
/// Follows the redirects that an operation does not declare. The platform's own handler takes API keys along to any host,
/// and turns an upload into a GET.
/// </summary>
sealed class RedirectHandler(HttpMessageHandler inner) : DelegatingHandler(inner)
{
    const int MostHops = 20;

    // All that goes on to another origin. Any other header may be a credential that an editor or a handler has added.
    static readonly HashSet<string> Harmless = new(StringComparer.OrdinalIgnoreCase)
    {
        "Accept",
        "Accept-Charset",
        "Accept-Encoding",
        "Accept-Language",
        "Cache-Control",
        "Expect",
        "If-Match",
        "If-Modified-Since",
        "If-None-Match",
        "If-Range",
        "If-Unmodified-Since",
        "Range",
        "User-Agent",
    };

    /// <summary>A handler that keeps no cookies, and renews a connection now and then so that a change in DNS is seen.</summary>
    public static RedirectHandler OverSockets() =>
        new(
            new SocketsHttpHandler
            {
                AllowAutoRedirect = false,
                UseCookies = false,
                PooledConnectionLifetime = TimeSpan.FromMinutes(2),
            }
        );

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var call = SentCall.Of(request);
        if (call is not null)
            call.RedirectsAreChecked = true;
        var response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        for (var hop = 0; hop < MostHops && TargetOf(request, response, call) is { } target; hop++)
        {
            // A new message, so that a retry further out starts again from the first address, with its credentials.
            request = Follow(request, target, response.StatusCode == HttpStatusCode.SeeOther, call);
            response.Dispose();
            response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        }

        return response;
    }

    /// <summary>Null for a response that goes to the caller.</summary>
    static Uri? TargetOf(HttpRequestMessage request, HttpResponseMessage response, SentCall? call)
    {
        var status = (int)response.StatusCode;
        if (status is not (301 or 302 or 303 or 307 or 308) || call?.Declares(status) == true)
            return null;
        // The request's own Uri may be one that keeps its escapes, and such a one cannot be a base.
        var current = new Uri(request.RequestUri!.AbsoluteUri);
        if (response.Headers.Location is not { } location || !Uri.TryCreate(current, location, out var target))
            return null;
        var isAsSecure = target.Scheme == Uri.UriSchemeHttps || target.Scheme == current.Scheme;
        return isAsSecure ? target : null;
    }

    static HttpRequestMessage Follow(HttpRequestMessage request, Uri target, bool isSeeOther, SentCall? call)
    {
        var staysHome = SentCall.IsSameOrigin(request.RequestUri!, target);
        var next = new HttpRequestMessage
        {
            Method = isSeeOther && request.Method != HttpMethod.Head ? HttpMethod.Get : request.Method,
            RequestUri = staysHome || call is null ? target : call.WithoutCredentials(target),
            Content = isSeeOther ? null : request.Content,
            Version = request.Version,
            VersionPolicy = request.VersionPolicy,
        };
        foreach (var (name, values) in request.Headers.NonValidated)
        {
            if (staysHome || Harmless.Contains(name))
                next.Headers.TryAddWithoutValidation(name, values);
        }

        if (isSeeOther)
        {
            next.Headers.Remove("Expect");
            next.Headers.Remove("Transfer-Encoding");
        }

        return next;
    }
}
