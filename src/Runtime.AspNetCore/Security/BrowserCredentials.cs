namespace MultipartGen.Security;

/// <summary>Tells the credentials that a browser adds to any site's request from those that a caller must know.</summary>
static class BrowserCredentials
{
    static readonly string[] RememberedSchemes = ["Basic", "Digest", "Negotiate", "NTLM"];

    /// <summary>Whether a request may have met these requirements with nothing but what its browser added.</summary>
    public static bool Suffice(HttpContext context, Requirement[] alternative)
    {
        if (Array.Exists(alternative, requirement => requirement.Kind == CredentialKind.Cookie))
            return true;
        if (Array.Exists(alternative, requirement => !IsAutomatic(requirement) && IsSent(requirement, context.Request)))
            return false;
        // An app may tie a token's scheme to a handler that also knows a caller by a cookie.
        return Array.Exists(alternative, IsAutomatic) || CarriesAny(context);
    }

    static bool IsAutomatic(Requirement requirement) =>
        requirement.Kind == CredentialKind.Certificate
        || (requirement.Kind == CredentialKind.Authorization && RememberedSchemes.Contains(requirement.Key, StringComparer.OrdinalIgnoreCase));

    static bool IsSent(Requirement requirement, HttpRequest request) =>
        requirement.Kind switch
        {
            CredentialKind.Authorization => request.Headers.Authorization.Count > 0 && !HasRememberedScheme(request),
            CredentialKind.Header => request.Headers.ContainsKey(requirement.Key),
            _ => request.Query.ContainsKey(requirement.Key),
        };

    static bool CarriesAny(HttpContext context) =>
        context.Request.Headers.Cookie.Count > 0 || HasRememberedScheme(context.Request) || context.Connection.ClientCertificate is not null;

    static bool HasRememberedScheme(HttpRequest request) =>
        RememberedSchemes.Contains(request.Headers.Authorization.ToString().Split(' ')[0], StringComparer.OrdinalIgnoreCase);
}
