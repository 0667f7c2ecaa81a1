using System.Security.Claims;

namespace MultipartGen;

/// <summary>The options of a mapped API. Those registered with <c>services.Configure&lt;ApiOptions&gt;</c> apply first.</summary>
public sealed class ApiOptions : OperationOptions
{
    /// <summary>Options for single operations, by operationId.</summary>
    public IDictionary<string, OperationOptions> Operations { get; } = new Dictionary<string, OperationOptions>(StringComparer.Ordinal);

    /// <summary>For each security scheme of the spec, the ASP.NET Core authentication scheme that checks it.</summary>
    public IDictionary<string, string> SecuritySchemes { get; } = new Dictionary<string, string>(StringComparer.Ordinal);

    /// <summary>Origins, such as <c>https://app.example.com</c>, that may post forms to an operation secured by a cookie or by basic authentication.</summary>
    public IList<string> TrustedOrigins { get; } = [];

    /// <summary>Whether a user has a scope. By default it is in a <c>scope</c>, <c>scp</c> or <c>permissions</c> claim, or is a role.</summary>
    public Func<ClaimsPrincipal, string, bool>? HasScope { get; set; }

    /// <summary>
    /// What all requests together may hold in memory. Past it, files go to the temp file at once, and other bodies wait briefly, then get a 503.
    /// By default a quarter of what the process may use. An app's APIs that have the same value share it.
    /// </summary>
    public long? MaxBufferedMemory { get; set; }

    /// <summary>The options of one operation, by its operationId, else its generated name.</summary>
    public OperationOptions Operation(string operationId)
    {
        if (!Operations.TryGetValue(operationId, out var options))
        {
            options = new();
            Operations[operationId] = options;
        }

        return options;
    }
}
