using System.Security.Claims;

namespace MultipartGen;

/// <summary>What can be set for one operation, or for all of an API's. A null takes the API's value, else the default.</summary>
public class OperationOptions : BodyOptions
{
    internal List<OperationFilter> Filters { get; } = [];

    internal List<Action<IEndpointConventionBuilder>> Conventions { get; } = [];

    /// <summary>Whether the spec's security requirements are enforced. By default they are, and mapping fails until each scheme is in <see cref="ApiOptions.SecuritySchemes"/>.</summary>
    public bool? EnforceSecurity { get; set; }

    /// <summary>Answers a refused request in place of the problem document. Returning null keeps the problem document.</summary>
    public Func<RefusalContext, IResult?>? OnRefusal { get; set; }

    /// <summary>Adds a filter around the handler. The API's filters run outside an operation's, each in the order of adding.</summary>
    public void AddFilter(OperationFilter filter)
    {
        ArgumentNullException.ThrowIfNull(filter);
        Filters.Add(filter);
    }

    /// <summary>Applies ASP.NET Core's conventions to the endpoint, such as a rate limit, a CORS policy or a timeout.</summary>
    public void ConfigureEndpoint(Action<IEndpointConventionBuilder> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        Conventions.Add(configure);
    }
}

/// <summary>The options of a mapped API. Those registered with <c>services.Configure&lt;ApiOptions&gt;</c> apply first.</summary>
public sealed class ApiOptions : OperationOptions
{
    /// <summary>Options for single operations, by operationId.</summary>
    public IDictionary<string, OperationOptions> Operations { get; } = new Dictionary<string, OperationOptions>(StringComparer.Ordinal);

    /// <summary>For each security scheme of the spec, the ASP.NET Core authentication scheme that checks it.</summary>
    public IDictionary<string, string> SecuritySchemes { get; } = new Dictionary<string, string>(StringComparer.Ordinal);

    /// <summary>Origins, such as <c>https://app.example.com</c>, that may post forms to an operation secured by a cookie.</summary>
    public IList<string> TrustedOrigins { get; } = [];

    /// <summary>Whether a user has a scope. By default it is in a <c>scope</c>, <c>scp</c> or <c>permissions</c> claim, or is a role.</summary>
    public Func<ClaimsPrincipal, string, bool>? HasScope { get; set; }

    /// <summary>The options of one operation, by its operationId, else its generated name.</summary>
    public OperationOptions Operation(string operationId) =>
        Operations.TryGetValue(operationId, out var options) ? options : Operations[operationId] = new();
}
