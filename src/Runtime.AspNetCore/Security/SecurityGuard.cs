using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;

namespace MultipartGen.Security;

/// <summary>Enforces an operation's security requirements before any of its body is read.</summary>
sealed class SecurityGuard(Requirement[][] alternatives, ApiOptions options)
{
    // Anonymous access comes last, so that a caller who has credentials is known to the handler.
    readonly Requirement[][] alternatives = [.. alternatives.OrderBy(alternative => alternative.Length == 0)];

    /// <summary>Answers 401 or 403 and gives the reason, or gives null and sets the user.</summary>
    public async ValueTask<string?> RefuseAsync(HttpContext context)
    {
        string? forbiddenBy = null;
        var crossSite = false;
        foreach (var alternative in alternatives)
        {
            var (user, lacksScope) = await AuthenticateAsync(context, alternative).ConfigureAwait(false);
            if (user is null)
                continue;
            if (lacksScope is not null)
                forbiddenBy ??= lacksScope;
            else if (
                Array.Exists(alternative, requirement => requirement.Kind == CredentialKind.Cookie)
                && CrossSite.IsForgeable(context.Request, options.TrustedOrigins)
            )
                crossSite = true;
            // Anonymous access is no way round a refused cookie, which would still be the request's user.
            else if (alternative.Length > 0 || !crossSite)
            {
                if (alternative.Length > 0)
                    context.User = user;
                return null;
            }
        }

        if (crossSite)
        {
            await Problems
                .WriteAsync(
                    context,
                    StatusCodes.Status403Forbidden,
                    "A form from another site cannot use this cookie. A site that may is named in TrustedOrigins."
                )
                .ConfigureAwait(false);
            return "cross_site";
        }

        var (status, reason) = forbiddenBy is null
            ? (StatusCodes.Status401Unauthorized, "unauthenticated")
            : (StatusCodes.Status403Forbidden, "forbidden");
        if (forbiddenBy is not null)
            await context.ForbidAsync(forbiddenBy).ConfigureAwait(false);
        else
            foreach (
                var scheme in alternatives.SelectMany(all => all).Select(SchemeOf).Distinct().TakeWhile(_ => !context.Response.HasStarted)
            )
                await context.ChallengeAsync(scheme).ConfigureAwait(false);
        if (context.Response.HasStarted)
            return reason;
        // Cookie authentication redirects to a login page, which is no answer for an API.
        context.Response.Headers.Location = default;
        await Problems.WriteAsync(context, status, null).ConfigureAwait(false);
        return reason;
    }

    string SchemeOf(Requirement requirement) => options.SecuritySchemes[requirement.Scheme];

    /// <summary>The user, if every scheme knows the caller, and the first scheme whose scopes the caller lacks.</summary>
    async ValueTask<(ClaimsPrincipal? User, string? LacksScope)> AuthenticateAsync(HttpContext context, Requirement[] alternative)
    {
        var user = new ClaimsPrincipal();
        string? lacksScope = null;
        foreach (var requirement in alternative)
        {
            var result = await context.AuthenticateAsync(SchemeOf(requirement)).ConfigureAwait(false);
            if (
                result is not { Succeeded: true, Principal: { } principal }
                || !principal.Identities.Any(identity => identity.IsAuthenticated)
            )
                return default;
            user.AddIdentities(principal.Identities);
            if (requirement.Scopes.Length > 0 && !await HasScopesAsync(context, principal, requirement.Scopes).ConfigureAwait(false))
                lacksScope ??= SchemeOf(requirement);
        }

        return (user, lacksScope);
    }

    async ValueTask<bool> HasScopesAsync(HttpContext context, ClaimsPrincipal user, string[] scopes)
    {
        foreach (var scope in scopes)
        {
            // An authorization policy of the scope's name says what the scope means to the app.
            var policy = context.RequestServices.GetService<IAuthorizationPolicyProvider>() is { } policies
                ? await policies.GetPolicyAsync(scope).ConfigureAwait(false)
                : null;
            var granted = policy is null
                ? (options.HasScope ?? HasScopeClaim)(user, scope)
                : (
                    await context
                        .RequestServices.GetRequiredService<IAuthorizationService>()
                        .AuthorizeAsync(user, context, policy)
                        .ConfigureAwait(false)
                ).Succeeded;
            if (!granted)
                return false;
        }

        return true;
    }

    static bool HasScopeClaim(ClaimsPrincipal user, string scope) =>
        user.IsInRole(scope)
        || user.HasClaim(claim =>
            claim.Type is "scope" or "scp" or "permissions" or "http://schemas.microsoft.com/identity/claims/scope"
            && claim.Value.Split(' ').Contains(scope)
        );
}
