using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Groups the operations that the options pick into interfaces.</summary>
internal sealed class ServicePlanner(
    Api api,
    Settings settings,
    NameScopes scopes,
    TypeNames names,
    Declarations declarations,
    OperationPlanner planner,
    ProblemList problems
)
{
    readonly Dictionary<string, string> tagInterfaces = [];

    public EquatableArray<ServicePlan> Plan(List<NamedOperation> all, OperationFilter filter, CancellationToken cancellationToken)
    {
        var picked = all.FindAll(filter.Picks);
        List<ServicePlan> services = [];
        foreach (var kind in new[] { OperationKind.Path, OperationKind.Webhook, OperationKind.Callback })
        {
            var members = picked.FindAll(named => named.Operation.Kind == kind);
            if (members.Count > 0 || kind == OperationKind.Path)
                services.Add(Fill(Empty(kind), members, filter, cancellationToken));
        }

        // These names are claimed last, so that they take none from a schema.
        if (settings.BaseClass)
            services[0] = services[0] with { BaseClass = names.Own.Claim(settings.Names.Name + "ApiBase") };
        if (settings.RegistersClient)
            services[0] = services[0] with { Registration = names.Own.Claim(settings.Names.Client + "Services") };
        return services.ToEquatableArray();
    }

    ServicePlan Fill(ServicePlan service, List<NamedOperation> members, OperationFilter filter, CancellationToken cancellationToken)
    {
        var orders = RouteOrder.Of(members, reportsShadows: service.MapMethod is not null, problems);
        var operations = new OperationPlan[members.Count];
        foreach (var index in scopes.Order(members, named => named.Name))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var named = members[index];
            operations[index] = planner.Plan(named, InterfaceOf(named.Operation, service), filter.Streams(named)) with
            {
                Order = orders[index],
            };
            // Each operation's types are named before the next one's.
            declarations.Drain();
        }

        var parts = operations.Select(operation => operation.Interface).Distinct().Where(name => name != service.Interface);
        return service with { Operations = new(operations), Parts = parts.ToEquatableArray() };
    }

    ServicePlan Empty(OperationKind kind)
    {
        var own = settings.Names;
        if (kind == OperationKind.Webhook)
            return Outbound(own.Webhooks, $"Map{own.Name}Webhooks", own.WebhookSender, "The webhooks that the API sends.");
        if (kind == OperationKind.Callback)
            return Outbound(own.Callbacks, $"Map{own.Name}Callbacks", own.CallbackSender, "The callbacks that the API sends.");
        return new(own.Interface, api.Summary)
        {
            MapMethod = settings.HasServer ? $"Map{own.Name}Api" : null,
            Client = settings.HasClient ? own.Client : null,
            Server = api.Server,
        };
    }

    // Whoever calls the API receives its webhooks, so both halves of those are generated for a server and for a client.
    ServicePlan Outbound(string name, string mapMethod, string sender, string summary) =>
        new(name, summary)
        {
            MapMethod = settings.HasAspNetCore ? mapMethod : null,
            Client = sender,
            IsOutbound = true,
        };

    string InterfaceOf(Operation operation, ServicePlan service)
    {
        if (!settings.InterfacePerTag || service.IsOutbound)
            return service.Interface;
        var tag = operation.Tags is [var first, ..] ? first : "Default";
        if (tagInterfaces.TryGetValue(tag, out var known))
            return known;
        var prefix = "I" + settings.Names.Name;
        return tagInterfaces[tag] = names.Own.Claim($"{prefix}{Identifiers.Suffix(tag)}Api", claimant: () =>
            Claimant.OfText(tag, operation.At, prefix, "Api")
        );
    }
}
