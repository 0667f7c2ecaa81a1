using System.Runtime.CompilerServices;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Names the operations, picks those that the options ask for, and groups them into interfaces.</summary>
internal sealed class ServicePlanner
{
    readonly Api api;
    readonly TypePlanner types;

    // By reference: two operations can be equal by value.
    readonly ConditionalWeakTable<Operation, string> names = new();
    readonly List<(Operation Operation, string Name, string Id)> all = [];
    readonly Dictionary<string, string> tagInterfaces = [];

    /// <summary>Names every operation, picked or not, so that an option renames nothing.</summary>
    public ServicePlanner(Api api, TypePlanner types)
    {
        (this.api, this.types) = (api, types);
        var (scope, ids) = (NameScope.Of(), new HashSet<string>());
        foreach (var operation in api.Operations)
        {
            var route = Identifiers.Type($"{operation.Method.ToLowerInvariant()} {operation.Path}");
            var natural =
                operation.Kind == OperationKind.Path
                    ? route
                    : Identifiers.Type($"{(operation.Owner is null ? "" : NameOf(operation.Owner))} {operation.Path}");
            var wanted = (operation.Extensions.Name ?? operation.Id) is { } given ? Identifiers.Type(given) : natural;
            var name = scope.Claim(
                wanted,
                wanted == route ? null
                    : wanted == natural ? wanted + Identifiers.Member(operation.Method)
                    : Identifiers.Shorten(wanted + route)
            );
            var isRepeat = operation.Id is not null && !ids.Add(operation.Id);
            if (isRepeat)
                types.Problems.Add(
                    Problems.DuplicateOperationId,
                    operation.At,
                    $"The operationId '{operation.Id}' is already in use, so this operation is called {name}. Give it its own."
                );
            names.Add(operation, name);
            all.Add((operation, name, isRepeat ? name : operation.Id ?? name));
        }
    }

    Settings Settings => types.Settings;

    public EquatableArray<ServicePlan> Plan(CancellationToken cancellationToken)
    {
        var (ids, tags) = (all.Select(item => item.Id), api.Operations.SelectMany(operation => operation.Tags).Distinct());
        var (streamed, included, excluded) = (
            Settings.Names("Stream", "operationId", ids),
            Settings.Names("IncludeOperations", "operationId", ids),
            Settings.Names("ExcludeOperations", "operationId", ids)
        );
        var (includedTags, excludedTags) = (Settings.Names("IncludeTags", "tag", tags), Settings.Names("ExcludeTags", "tag", tags));
        var picked = all.FindAll(item =>
            !item.Operation.Extensions.Ignore
            && !excluded.Contains(item.Id)
            && !item.Operation.Tags.Any(excludedTags.Contains)
            && (included.Count + includedTags.Count == 0 || included.Contains(item.Id) || item.Operation.Tags.Any(includedTags.Contains))
        );

        var planner = new OperationPlanner(types);
        var services = new List<ServicePlan>();
        foreach (var kind in new[] { OperationKind.Path, OperationKind.Webhook, OperationKind.Callback })
        {
            var members = picked.FindAll(item => item.Operation.Kind == kind);
            if (members.Count == 0 && kind != OperationKind.Path)
                continue;
            var service = Empty(kind);
            var orders = RouteOrder.Of(
                members.ConvertAll(item => (item.Operation, PathOf(item.Operation))),
                service.MapMethod is not null,
                types.Problems
            );
            var operations = members
                .Select(
                    (item, index) =>
                    {
                        cancellationToken.ThrowIfCancellationRequested();
                        var plan = planner.Plan(
                            item.Operation,
                            item.Name,
                            item.Id,
                            PathOf(item.Operation),
                            InterfaceOf(item.Operation, service),
                            item.Operation.Extensions.Stream || streamed.Contains(item.Id)
                        );
                        // Each operation's types are named before the next one's.
                        types.Drain();
                        return plan with { Order = orders[index] };
                    }
                )
                .ToEquatableArray();
            services.Add(
                service with
                {
                    Operations = operations,
                    Parts = operations
                        .Select(operation => operation.Interface)
                        .Distinct()
                        .Where(name => name != service.Interface)
                        .ToEquatableArray(),
                }
            );
        }

        return services.ToEquatableArray();
    }

    string NameOf(Operation operation) =>
        names.GetValue(operation, _ => throw new InvalidOperationException("An owner precedes its callbacks."));

    string PathOf(Operation operation) => operation.Owner is null ? operation.Path : $"/{NameOf(operation.Owner)}{operation.Path}";

    // Whoever calls the API receives its webhooks, so both halves of those are generated for a server and for a client.
    ServicePlan Empty(OperationKind kind) =>
        kind == OperationKind.Path
            ? new($"I{Settings.Name}Api", api.Summary, default)
            {
                MapMethod = Settings.HasServer ? $"Map{Settings.Name}Api" : null,
                Client = Settings.HasClient ? Settings.Name + "Client" : null,
                Server = api.Server,
            }
            : new($"I{Settings.Name}{kind}s", $"The {kind.ToString().ToLowerInvariant()}s that the API sends.", default)
            {
                MapMethod = Settings.HasAspNetCore ? $"Map{Settings.Name}{kind}s" : null,
                Client = $"{Settings.Name}{kind}Sender",
                IsOutbound = true,
            };

    string InterfaceOf(Operation operation, ServicePlan service)
    {
        if (!Settings.InterfacePerTag || service.IsOutbound)
            return service.Interface;
        var tag = operation.Tags.Count > 0 ? operation.Tags[0] : "Default";
        return tagInterfaces.TryGetValue(tag, out var known)
            ? known
            : tagInterfaces[tag] = types.Names.Own.Claim($"I{Settings.Name}{Identifiers.Suffix(tag)}Api");
    }
}
