using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;

namespace MultipartGen.Security;

/// <summary>
/// Finds a misspelt scheme or policy at start-up. Only the platform's own providers are asked, which answer at once:
/// an app's may know a name only during a request.
/// </summary>
sealed class SecurityNames(IServiceProvider services, ApiOptions options)
{
    readonly SortedSet<string> specSchemes = new(StringComparer.Ordinal);
    readonly SortedSet<string> scopes = new(StringComparer.Ordinal);

    IAuthorizationPolicyProvider? StockPolicies =>
        services.GetService<IAuthorizationPolicyProvider>() is { } provider && provider.GetType() == typeof(DefaultAuthorizationPolicyProvider)
            ? provider
            : null;

    /// <summary>Notes the names in an operation whose security is enforced.</summary>
    public void Add(Operation operation)
    {
        foreach (var requirement in operation.Security.SelectMany(all => all))
        {
            specSchemes.Add(requirement.Scheme);
            scopes.UnionWith(requirement.Scopes);
        }
    }

    /// <summary>Checks what the spec and the options name.</summary>
    public void Check()
    {
        var untied = specSchemes.Where(scheme => !options.SecuritySchemes.ContainsKey(scheme)).ToList();
        if (untied.Count > 0)
            throw Untied(untied);
        foreach (var scheme in specSchemes)
            CheckScheme(options.SecuritySchemes[scheme], $"options.SecuritySchemes[\"{scheme}\"]");
        if (specSchemes.Count == 0 || StockPolicies is not { } policies)
            return;
        foreach (var scope in scopes)
            CheckSchemes(policies.GetPolicyAsync(scope).GetAwaiter().GetResult(), $"The policy '{scope}'");
        CheckSchemes(policies.GetFallbackPolicyAsync().GetAwaiter().GetResult(), "The fallback policy");
    }

    /// <summary>Checks what conventions, such as <c>RequireAuthorization</c>, have named on an endpoint.</summary>
    public void Check(EndpointBuilder endpoint)
    {
        foreach (var policy in endpoint.Metadata.OfType<AuthorizationPolicy>())
            CheckSchemes(policy, $"A policy of {endpoint.DisplayName}");
        foreach (var data in endpoint.Metadata.OfType<IAuthorizeData>())
        {
            var schemes = data.AuthenticationSchemes?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            foreach (var scheme in schemes ?? [])
                CheckScheme(scheme, $"{endpoint.DisplayName}");
            if (string.IsNullOrWhiteSpace(data.Policy) || StockPolicies is not { } policies)
                continue;
            var policy =
                policies.GetPolicyAsync(data.Policy).GetAwaiter().GetResult()
                ?? throw new InvalidOperationException(
                    $"{endpoint.DisplayName} requires the authorization policy '{data.Policy}', but the app has none of that name."
                );
            CheckSchemes(policy, $"The policy '{data.Policy}'");
        }
    }

    InvalidOperationException Untied(List<string> untied)
    {
        var unused = options.SecuritySchemes.Keys.Except(specSchemes).Select(name => $"'{name}'").ToList();
        var hint = unused.Count == 0 ? "" : $" The options tie {string.Join(", ", unused)}, which no operation here asks for.";
        return new(
            $"The spec requires the security schemes {string.Join(", ", untied)}. Tie each to an authentication scheme, as in "
                + $"options.SecuritySchemes[\"{untied[0]}\"] = \"Bearer\", or set options.EnforceSecurity = false if something else checks callers."
                + hint
        );
    }

    void CheckSchemes(AuthorizationPolicy? policy, string source)
    {
        foreach (var scheme in policy?.AuthenticationSchemes ?? [])
            CheckScheme(scheme, source);
    }

    void CheckScheme(string scheme, string source)
    {
        var provider = services.GetService<IAuthenticationSchemeProvider>();
        var hasOwnAuthentication = provider is null
            ? services.GetService<IServiceProviderIsService>()?.IsService(typeof(IAuthenticationService)) != false
            : provider.GetType() != typeof(AuthenticationSchemeProvider);
        if (hasOwnAuthentication)
            return;
        var known = provider?.GetAllSchemesAsync().GetAwaiter().GetResult().Select(each => each.Name).ToList() ?? [];
        if (known.Contains(scheme))
            return;
        var advice = known.Count == 0 ? "Add it with services.AddAuthentication()." : $"It has {string.Join(", ", known)}.";
        throw new InvalidOperationException($"{source} names the authentication scheme '{scheme}', but the app has none of that name. {advice}");
    }
}
