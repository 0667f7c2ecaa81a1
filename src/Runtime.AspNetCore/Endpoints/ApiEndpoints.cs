using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Options;

namespace MultipartGen.CompilerServices;

/// <summary>What a generated <c>Map</c> method delegates to.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ApiEndpoints
{
    static readonly ConditionalWeakTable<IServiceProvider, ConcurrentDictionary<string, bool>> NamesInUse = [];

    readonly RouteGroupBuilder group;
    readonly IServiceProvider services;
    readonly ApiOptions options;
    readonly BodySettings bodySettings;
    readonly Telemetry telemetry;
    readonly SecurityNames securityNames;
    readonly Explorer? explorer;
    readonly HashSet<string> mapped = [];
    readonly HashSet<Type> handlers = [];
    IEndpointConventionBuilder? lastMapped;

    /// <summary>Starts mapping an API.</summary>
    public ApiEndpoints(IEndpointRouteBuilder endpoints, Action<ApiOptions>? configure)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        group = endpoints.MapGroup("");
        services = endpoints.ServiceProvider;
        // A new instance, so that one API's settings do not reach another's.
        options = services.GetService<IOptionsFactory<ApiOptions>>()?.Create(Options.DefaultName) ?? new();
        configure?.Invoke(options);
        bodySettings = options.Over(new() { Budget = Budgets.For(services, options.MaxBufferedMemory) });
        telemetry = new(services);
        securityNames = new(services, options);
        explorer = Explorer.For(services);
        Decompression.Watch(services);
    }

    /// <summary>Serves the files of a spec. The first is at the path, and the others where its references look for them.</summary>
    public static IEndpointConventionBuilder MapSpec(IEndpointRouteBuilder endpoints, string path, (string Name, string Text)[] files)
    {
        var group = endpoints.MapGroup("");
        var main = new Uri(new Uri("http://host"), path);
        for (var index = 0; index < files.Length; index++)
        {
            var (name, text) = files[index];
            var address = index == 0 ? main : new Uri(main, string.Join('/', name.Split('/').Select(Uri.EscapeDataString)));
            var type = name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) ? MediaTypes.Json : "application/yaml";
            group
                .Map(Routes.Pattern(new(address.AbsolutePath)), context =>
                    TypedResults.Text(text, type + "; charset=utf-8").ExecuteAsync(context)
                )
                .WithMetadata(new HttpMethodMetadata([HttpMethods.Get]));
        }

        return group;
    }

    /// <summary>Maps one operation.</summary>
    /// <param name="handle">Calls the operation's method on the handler.</param>
    /// <param name="order">Above zero for a path that must yield to another that routing finds as good.</param>
    public void Map<TApi, TRequest, TResponse>(Func<TApi, TRequest, CancellationToken, Task<TResponse>> handle, int order = 0)
        where TApi : class
        where TRequest : class, IRequest<TRequest>
        where TResponse : ClosedSet
    {
        var operation = Operation.Of<TRequest>();
        var own = options.Operations.TryGetValue(operation.Id, out var found) ? found : new();
        mapped.Add(operation.Id);
        handlers.Add(typeof(TApi));

        var info = new ApiOperation(operation);
        var settings = new EndpointSettings(operation, own.Over(bodySettings), telemetry)
        {
            Info = info,
            Filters = [.. options.Filters, .. own.Filters],
            Refusals = new(info) { OnRefusal = own.OnRefusal ?? options.OnRefusal, OnDenied = own.OnDenied ?? options.OnDenied },
        };
        RequestDelegate run = new OperationEndpoint<TApi, TRequest, TResponse>(settings, handle).RunAsync;
        var description = explorer?.Describe(operation) ?? [];
        lastMapped = MapEndpoint(run, settings, own, order, [.. NameFor(operation), .. description]);
        if (description.Exists(item => item is IAcceptsMetadata))
            MapEndpoint(run, settings, own, order, []).Finally(Explorer.MakeCatchAll);
    }

    /// <summary>Adds what the spec says of the operation that was mapped last, for the API explorer.</summary>
    public void Describe(string? summary, bool isDeprecated = false) =>
        lastMapped?.Add(endpoint =>
        {
            // First, so that the app's own conventions have the last word.
            if (summary is not null)
                endpoint.Metadata.Insert(0, new EndpointSummaryAttribute(summary));
            if (isDeprecated)
                endpoint.Metadata.Add(new ObsoleteAttribute());
        });

    /// <summary>Checks what can only be checked once every operation is mapped.</summary>
    public IEndpointConventionBuilder Finish()
    {
        securityNames.Check();
        ReportMissingHandlers();
        if (options.Operations.Keys.Except(mapped).Except(Configured()).FirstOrDefault() is { } unknown)
            throw new InvalidOperationException($"There are options for the operation '{unknown}', but this API has no such operationId.");
        return group;
    }

    IEndpointConventionBuilder MapEndpoint(RequestDelegate run, EndpointSettings settings, OperationOptions own, int order, object[] metadata)
    {
        var endpoint = group.Map(Routes.Pattern(settings.Operation.Path), run);
        endpoint.Add(builder => ((RouteEndpointBuilder)builder).Order = order);
        AddMetadata(endpoint, settings);
        endpoint.WithMetadata(metadata);
        foreach (var convention in options.Conventions.Concat(own.Conventions))
            convention(endpoint);
        endpoint.Finally(securityNames.Check);
        if (settings.Operation.Security.Length > 0 && (own.EnforceSecurity ?? options.EnforceSecurity ?? true))
            Guard(endpoint, settings);
        return endpoint;
    }

    // Endpoint names must be unique in an app, which may map two APIs, or one twice.
    object[] NameFor(Operation operation) =>
        NamesInUse.GetOrCreateValue(services).TryAdd(operation.Id, true) ? [new EndpointNameMetadata(operation.Id)] : [];

    // Not an exception: an app may serve only some of its interfaces, or give each request services of its own.
    void ReportMissingHandlers()
    {
        if (services.GetService<IServiceProviderIsService>() is not { } registered)
            return;
        foreach (var handler in handlers.Where(handler => !registered.IsService(handler)))
            telemetry.LacksHandler(handler.Name);
    }

    void Guard(IEndpointConventionBuilder endpoint, EndpointSettings settings)
    {
        securityNames.Add(settings.Operation);
        var guard = new SecurityGuard(settings.Operation, options, new(settings.Operation, settings.Refusals, telemetry));
        endpoint.Finally(builder => GuardRequirement.Attach(builder, guard));
    }

    static void AddMetadata(IEndpointConventionBuilder endpoint, EndpointSettings settings)
    {
        var operation = settings.Operation;
        endpoint.WithMetadata(new HttpMethodMetadata([operation.Method.Method]), settings.Info, new RouteNameMetadata(operation.Id));
        endpoint.WithDisplayName($"{operation.Method} {operation.Path.Text} ({operation.Id})");
        if (operation.Tags.Length > 0)
            endpoint.WithMetadata(new TagsAttribute(operation.Tags));
        if (operation.Body.Length > 0)
            endpoint.WithMetadata(new SizeLimit(settings.ServerLimit));
    }

    // Options from the container are shared by every API of the app, so they may name another's operations.
    IEnumerable<string> Configured() => services.GetService<IOptions<ApiOptions>>()?.Value.Operations.Keys ?? [];

    sealed record SizeLimit(long? MaxRequestBodySize) : IRequestSizeLimitMetadata;
}
