namespace MultipartGen;

/// <summary>What can be set for one operation, or for all of an API's. A null takes the API's value, else the default.</summary>
public class OperationOptions : BodyOptions
{
    internal List<OperationFilter> Filters { get; } = [];

    internal List<Action<IEndpointConventionBuilder>> Conventions { get; } = [];

    /// <summary>Whether the spec's security requirements are enforced. By default they are, and mapping fails until each scheme is in <see cref="ApiOptions.SecuritySchemes"/>.</summary>
    public bool? EnforceSecurity { get; set; }

    /// <summary>
    /// Whether the formats email, uri, uri-reference, hostname, ipv4, ipv6, time and duration are enforced. By default they only
    /// pick among the branches of a union.
    /// </summary>
    public bool? CheckFormats { get; set; }

    /// <summary>Whether a value that fits several branches of a oneOf takes the best, as for anyOf. By default it is refused.</summary>
    public bool? AllowAmbiguousOneOf { get; set; }

    /// <summary>Answers a refused request in place of the problem document. Returning null keeps the problem document.</summary>
    public Func<RefusalContext, IResult?>? OnRefusal { get; set; }

    /// <summary>As <see cref="OnRefusal"/>, for the 401 and 403 of the spec's security.</summary>
    public Func<RefusalContext, IResult?>? OnDenied { get; set; }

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

    internal override BodySettings Over(BodySettings outer) =>
        base.Over(outer) with
        {
            CheckFormats = CheckFormats ?? outer.CheckFormats,
            AllowAmbiguousOneOf = AllowAmbiguousOneOf ?? outer.AllowAmbiguousOneOf,
        };
}
