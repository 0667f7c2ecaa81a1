namespace MultipartGen.Security;

/// <summary>Spots cross-site request forgery from the headers that browsers set, so that no token has to be read out of the form.</summary>
static class CrossSite
{
    /// <summary>Whether another site made a browser send this with no CORS preflight. All other requests are CORS's to allow.</summary>
    public static bool IsForgeable(HttpRequest request, IList<string> trustedOrigins)
    {
        // A form can claim another method through method-override middleware, so only the safe ones are let through.
        if (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method) || HttpMethods.IsOptions(request.Method))
            return false;
        if (!NeedsNoPreflight(request.ContentType))
            return false;

        string? origin = request.Headers.Origin;
        if (trustedOrigins.Any(trusted => trusted.TrimEnd('/').Equals(origin, StringComparison.OrdinalIgnoreCase)))
            return false;
        if ((string?)request.Headers["Sec-Fetch-Site"] is { } site)
            return site is not ("same-origin" or "none");
        // With neither header, the caller is no browser.
        return origin is not null && !IsOwn(origin, request);
    }

    static bool NeedsNoPreflight(string? contentType) =>
        string.IsNullOrEmpty(contentType)
        || MediaTypes.Is(contentType, MediaTypes.FormData)
        || MediaTypes.Is(contentType, MediaTypes.UrlEncoded)
        || MediaTypes.Is(contentType, "text/plain");

    static bool IsOwn(string origin, HttpRequest request) =>
        Uri.TryCreate(origin, UriKind.Absolute, out var uri) && uri.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
}
