using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Naming;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Names every operation, picked or not, so that an option renames nothing.</summary>
internal static class OperationNames
{
    public static List<NamedOperation> Of(IReadOnlyList<Operation> operations, NameScopes scopes, ProblemList problems)
    {
        var scope = scopes.Plain();
        var ids = new HashSet<string>();
        var named = new NamedOperation[operations.Count];
        var names = new Dictionary<object, string>();
        foreach (var index in scopes.Order(operations, RankOf))
        {
            var operation = operations[index];
            using var subject = problems.Subjects.Enter(operation.Subject);
            var owner = operation.Owner is null ? null : names[operation.Owner.Subject];
            var isRepeat = operation.Id is not null && !ids.Add(operation.Id);
            var name = names[operation.Subject] = Claim(scope, operation, owner, isRepeat);
            if (isRepeat)
                problems.Add(
                    Problems.DuplicateOperationId,
                    operation.At,
                    $"The operationId '{operation.Id}' is already in use, so this operation is called {name}. Give it its own."
                );
            var path = owner is null ? operation.Path : $"/{owner}{operation.Path}";
            named[index] = new(operation, name, isRepeat ? name : operation.Id ?? name, path);
        }

        return [.. named];
    }

    // An owner comes before its callbacks, and a name that the spec chose before one that is made of a path.
    static string RankOf(Operation operation)
    {
        var own = $"{((operation.Extensions.Name ?? operation.Id) is null ? 1 : 0)}{operation.Path} {operation.Method}";
        return operation.Owner is null ? own : $"2{RankOf(operation.Owner)} {own}";
    }

    static string Claim(NameScope scope, Operation operation, string? owner, bool isRepeat)
    {
        var text = $"{operation.Method.ToLowerInvariant()} {operation.Path}";
        var route = Identifiers.Type(text);
        var natural = operation.Kind == OperationKind.Path ? route : Identifiers.Type($"{owner} {operation.Path}");
        var wanted = (operation.Extensions.Name ?? operation.Id) is { } given ? Identifiers.Type(given) : natural;
        if (wanted == route)
            return scope.Claim(wanted, claimant: () =>
                new("", operation.At, [Identifiers.Type(text.Replace("{", " by ")), Identifiers.Spelled(text)])
            );
        var alternative = wanted == natural ? wanted + Identifiers.Member(operation.Method) : Identifiers.Shorten(wanted + route);
        // A repeated operationId has a diagnostic of its own.
        return scope.Claim(wanted, alternative, isRepeat ? null : () => new("", operation.At, []));
    }
}
