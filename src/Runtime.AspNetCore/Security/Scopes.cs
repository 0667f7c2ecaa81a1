using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;

namespace MultipartGen.Security;

/// <summary>Says whether a caller has the scopes that an operation asks for.</summary>
static class Scopes
{
    public static async ValueTask<bool> AreGrantedAsync(
        HttpContext context,
        ClaimsPrincipal caller,
        string[] scopes,
        Func<ClaimsPrincipal, string, bool>? hasScope
    )
    {
        foreach (var scope in scopes)
        {
            // An authorization policy of the scope's name says what the scope means to the app.
            var provider = context.RequestServices.GetService<IAuthorizationPolicyProvider>();
            var policy = provider is null ? null : await provider.GetPolicyAsync(scope).ConfigureAwait(false);
            var isGranted = policy is null
                ? (hasScope ?? HasClaim)(caller, scope)
                : (await Policies.JudgeAsync(context, policy, caller).ConfigureAwait(false)).IsMet;
            if (!isGranted)
                return false;
        }

        return true;
    }

    static bool HasClaim(ClaimsPrincipal caller, string scope) =>
        caller.IsInRole(scope)
        || caller.HasClaim(claim =>
            claim.Type is "scope" or "scp" or "permissions" or "http://schemas.microsoft.com/identity/claims/scope"
            && claim.Value.Split(' ').Contains(scope)
        );
}
