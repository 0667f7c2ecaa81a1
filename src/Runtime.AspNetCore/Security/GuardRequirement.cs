using Microsoft.AspNetCore.Authorization;

namespace MultipartGen.Security;

/// <summary>Has the authorization middleware ask a guard, so that nothing behind that middleware answers a stranger.</summary>
sealed class GuardRequirement : IAuthorizationRequirement, IAuthorizationRequirementData, IAuthorizationHandler
{
    readonly SecurityGuard guard;

    // Set where this takes the place of the fallback policy, and so must judge it.
    AuthorizationPolicy? standIn;

    GuardRequirement(SecurityGuard guard) => this.guard = guard;

    /// <summary>Guards an endpoint whose conventions have all been applied.</summary>
    public static void Attach(EndpointBuilder endpoint, SecurityGuard guard)
    {
        // Outside the endpoint's filters, and whether or not any middleware takes part.
        var inner = endpoint.RequestDelegate!;
        endpoint.RequestDelegate = context => guard.GuardAsync(context, inner);
        if (endpoint.Metadata.Any(item => item is IAllowAnonymous) || !MiddlewareGivesHttpContext)
            return;

        // An endpoint that has a policy gets no fallback policy, which the middleware would judge on the default scheme's user.
        // Beside the app's own policies it must be a bare requirement, since a second policy would displace the default one.
        var requirement = new GuardRequirement(guard);
        if (!endpoint.Metadata.Any(item => item is IAuthorizeData or AuthorizationPolicy or IAuthorizationRequirementData))
            requirement.standIn = new([requirement], []);
        endpoint.Metadata.Add((object?)requirement.standIn ?? requirement);
    }

    static bool MiddlewareGivesHttpContext =>
        !(AppContext.TryGetSwitch("Microsoft.AspNetCore.Authorization.SuppressUseHttpContextAsAuthorizationResource", out var isOn) && isOn);

    public IEnumerable<IAuthorizationRequirement> GetRequirements() => [this];

    public async Task HandleAsync(AuthorizationHandlerContext context)
    {
        if (context.Resource is not HttpContext http)
            return;
        var decision = IsPreflight(http.Request) ? null : await guard.DecideAsync(http).ConfigureAwait(false);
        var denial = decision?.Denial ?? await JudgeDisplacedPolicyAsync(http, decision).ConfigureAwait(false);
        if (denial is null)
        {
            http.Features.Set(decision);
            context.Succeed(this);
            return;
        }

        context.Fail();
        DenialHandler.Install(http, guard.Denials, denial);
    }

    /// <summary>What the middleware logs for a requirement that is not met.</summary>
    public override string ToString() => $"The security requirements of {guard.Operation.Id}";

    /// <summary>A preflight has no credentials, and the CORS middleware may stand further on. The endpoint itself stays guarded.</summary>
    bool IsPreflight(HttpRequest request) =>
        HttpMethods.IsOptions(request.Method)
        && guard.Operation.Method != HttpMethod.Options
        && request.Headers.AccessControlRequestMethod.Count > 0;

    /// <summary>Judges what the middleware would have without the stand-in: the fallback policy, or one that was added after it.</summary>
    async ValueTask<Denial?> JudgeDisplacedPolicyAsync(HttpContext context, Decision? decision)
    {
        if (standIn is null)
            return null;
        var metadata = context.GetEndpoint()?.Metadata ?? EndpointMetadataCollection.Empty;
        var policy = await AuthorizationPolicy
            .CombineAsync(
                context.RequestServices.GetRequiredService<IAuthorizationPolicyProvider>(),
                metadata.GetOrderedMetadata<IAuthorizeData>(),
                metadata.GetOrderedMetadata<AuthorizationPolicy>().Where(other => other != standIn)
            )
            .ConfigureAwait(false);
        if (policy is null)
            return null;

        var (isMet, user) = await Policies.JudgeAsync(context, policy, decision?.Caller ?? context.User).ConfigureAwait(false);
        if (isMet)
            return null;
        var schemes = policy.AuthenticationSchemes.Count > 0 ? policy.AuthenticationSchemes : guard.Schemes;
        return Policies.IsKnown(user) ? Denial.Forbidden(schemes) : Denial.Unauthenticated(schemes);
    }
}
