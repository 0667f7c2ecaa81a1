using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Naming;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Names every operation, picked or not, so that an option renames nothing.</summary>
internal static class OperationNames
{
    public static List<NamedOperation> Of(IReadOnlyList<Operation> operations, ProblemList problems)
    {
        var scope = NameScope.Of();
        var ids = new HashSet<string>();
        List<NamedOperation> named = [];
        foreach (var operation in operations)
        {
            using var subject = problems.Subjects.Enter(operation.Subject);
            // By reference, since two operations can be equal by value. An owner precedes its callbacks.
            var owner = operation.Owner is null ? null : named.Find(other => ReferenceEquals(other.Operation, operation.Owner)).Name;
            var name = Claim(scope, operation, owner);
            var isRepeat = operation.Id is not null && !ids.Add(operation.Id);
            if (isRepeat)
                problems.Add(
                    Problems.DuplicateOperationId,
                    operation.At,
                    $"The operationId '{operation.Id}' is already in use, so this operation is called {name}. Give it its own."
                );
            var path = owner is null ? operation.Path : $"/{owner}{operation.Path}";
            named.Add(new(operation, name, isRepeat ? name : operation.Id ?? name, path));
        }

        return named;
    }

    static string Claim(NameScope scope, Operation operation, string? owner)
    {
        var route = Identifiers.Type($"{operation.Method.ToLowerInvariant()} {operation.Path}");
        var natural = operation.Kind == OperationKind.Path ? route : Identifiers.Type($"{owner} {operation.Path}");
        var wanted = (operation.Extensions.Name ?? operation.Id) is { } given ? Identifiers.Type(given) : natural;
        if (wanted == route)
            return scope.Claim(wanted);
        return scope.Claim(wanted, wanted == natural ? wanted + Identifiers.Member(operation.Method) : Identifiers.Shorten(wanted + route));
    }
}
