using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;

namespace MultipartGen.Security;

/// <summary>Judges an app's authorization policy. The platform's evaluator does too, but replaces the request's user.</summary>
static class Policies
{
    public static bool IsKnown(ClaimsPrincipal user) => user.Identities.Any(identity => identity.IsAuthenticated);

    /// <summary>A policy that names authentication schemes is judged on whom they identify, and any other on the caller.</summary>
    public static async ValueTask<(bool IsMet, ClaimsPrincipal User)> JudgeAsync(
        HttpContext context,
        AuthorizationPolicy policy,
        ClaimsPrincipal caller
    )
    {
        var user = policy.AuthenticationSchemes.Count == 0 ? caller : await IdentifyAsync(context, policy).ConfigureAwait(false);
        var service = context.RequestServices.GetRequiredService<IAuthorizationService>();
        var result = await service.AuthorizeAsync(user, context, policy).ConfigureAwait(false);
        return (result.Succeeded, user);
    }

    static async ValueTask<ClaimsPrincipal> IdentifyAsync(HttpContext context, AuthorizationPolicy policy)
    {
        var user = new ClaimsPrincipal();
        foreach (var scheme in policy.AuthenticationSchemes)
        {
            if (await context.AuthenticateAsync(scheme).ConfigureAwait(false) is { Succeeded: true, Principal: { } principal })
                user.AddIdentities(principal.Identities);
        }

        // Requirements expect an identity, as the platform gives even a stranger one.
        if (user.Identity is null)
            user.AddIdentity(new());
        return user;
    }
}
