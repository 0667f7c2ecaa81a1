using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;

namespace MultipartGen.Security;

/// <summary>Decides by an operation's security requirements who gets in, before any of the body is read.</summary>
sealed class SecurityGuard(Operation operation, ApiOptions options, DenialWriter denials)
{
    // Anonymous access comes last, so that a caller who has credentials is known to the handler.
    readonly Requirement[][] alternatives = [.. operation.Security.OrderBy(alternative => alternative.Length == 0)];

    public Operation Operation => operation;

    public DenialWriter Denials => denials;

    /// <summary>The authentication schemes that stand for the spec's.</summary>
    public IEnumerable<string> Schemes => alternatives.SelectMany(all => all).Select(SchemeOf).Distinct();

    /// <summary>Decides, and makes an identified caller the request's user.</summary>
    public async ValueTask<Decision> DecideAsync(HttpContext context)
    {
        var decision = await WeighAsync(context).ConfigureAwait(false);
        if (decision.Caller is null)
            return decision;
        context.User = decision.Caller;
        CachesAhead.KeepOutOfOutputCache(context);
        return CachesAhead.HasResponseCache(context) ? decision with { IsBehindResponseCache = true } : decision;
    }

    /// <summary>Runs the endpoint for a caller who may come in. It decides itself where the authorization middleware has not.</summary>
    public async Task GuardAsync(HttpContext context, RequestDelegate endpoint)
    {
        var decision = context.Features.Get<Decision>();
        if (decision?.Guard != this)
            decision = await DecideAsync(context).ConfigureAwait(false);
        if (decision.Denial is { } denial)
        {
            await denials.WriteAsync(context, denial).ConfigureAwait(false);
            return;
        }

        // Authentication middleware that stands after authorization has put the default scheme's user back.
        if (decision.Caller is { } caller)
            context.User = caller;
        if (decision.IsBehindResponseCache)
            await CachesAhead.RunPrivatelyAsync(context, endpoint).ConfigureAwait(false);
        else
            await endpoint(context).ConfigureAwait(false);
    }

    string SchemeOf(Requirement requirement) => options.SecuritySchemes[requirement.Scheme];

    async ValueTask<Decision> WeighAsync(HttpContext context)
    {
        string? forbiddenBy = null;
        var isCrossSite = false;
        foreach (var alternative in alternatives)
        {
            // Anonymous access is no way round a refused cookie, which would still be the request's user.
            if (alternative.Length == 0)
                return new(this, null, isCrossSite ? Denial.CrossSite : null);
            var (caller, lacksScope) = await IdentifyAsync(context, alternative).ConfigureAwait(false);
            if (caller is null)
                continue;
            if (lacksScope is not null)
                forbiddenBy ??= lacksScope;
            else if (CrossSite.IsForgeable(context.Request, options.TrustedOrigins) && BrowserCredentials.Suffice(context, alternative))
                isCrossSite = true;
            else
                return new(this, caller, null);
        }

        if (isCrossSite)
            return new(this, null, Denial.CrossSite);
        return new(this, null, forbiddenBy is null ? Denial.Unauthenticated(Schemes) : Denial.Forbidden([forbiddenBy]));
    }

    /// <summary>The caller, if every scheme knows one, and the first scheme whose scopes the caller lacks.</summary>
    async ValueTask<(ClaimsPrincipal? Caller, string? LacksScope)> IdentifyAsync(HttpContext context, Requirement[] alternative)
    {
        var caller = new ClaimsPrincipal();
        string? lacksScope = null;
        foreach (var requirement in alternative)
        {
            var scheme = SchemeOf(requirement);
            var result = await context.AuthenticateAsync(scheme).ConfigureAwait(false);
            if (result is not { Succeeded: true, Principal: { } principal } || !Policies.IsKnown(principal))
                return default;
            caller.AddIdentities(principal.Identities);
            if (!await Scopes.AreGrantedAsync(context, principal, requirement.Scopes, options.HasScope).ConfigureAwait(false))
                lacksScope ??= scheme;
        }

        return (caller, lacksScope);
    }
}
