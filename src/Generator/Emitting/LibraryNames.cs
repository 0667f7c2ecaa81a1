using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Emitting;

/// <summary>The framework's and the runtime's types that generated code names. Each is written short, unless a generated name hides it.</summary>
internal sealed class LibraryNames
{
    public const string Alias = "Wire";

    const string CompilerServices = "MultipartGen.CompilerServices";

    // Users' own types in the same namespace could hide these everyday words, and the generator cannot see those types.
    static readonly HashSet<string> Everyday =
    [
        "Operation",
        "Location",
        "Style",
        "Cases",
        "Slots",
        "Credential",
        "RuleSet",
        "ClientOptions",
        "CallOptions",
        "ApiOptions",
        "ApiClient",
        "ApiEndpoints",
        "Optional",
    ];

    static readonly Dictionary<string, string> Namespaces = new (string Namespace, string Names)[]
    {
        ("System", "Action DateOnly DateTimeOffset Guid Obsolete Uri"),
        ("System.Collections.Generic", "IAsyncEnumerable IReadOnlyDictionary IReadOnlyList"),
        ("System.Collections.ObjectModel", "ReadOnlyDictionary"),
        ("System.Net.Http", "HttpClient"),
        ("System.Text.Json", "JsonElement"),
        ("System.Text.Json.Serialization", "JsonConverter"),
        ("System.Threading", "CancellationToken"),
        ("System.Threading.Tasks", "Task"),
        ("Microsoft.AspNetCore.Builder", "IEndpointConventionBuilder"),
        ("Microsoft.AspNetCore.Routing", "IEndpointRouteBuilder"),
        ("MultipartGen", "ApiOptions CallOptions ClientOptions Credential FilePart Optional PartReader"),
        (
            CompilerServices,
            "ApiClient ApiEndpoints BodyFormat CaseConverter Cases ClosedSet Codecs CredentialKind DisposableResponse EnumConverter ICases IEnumValues "
                + "IModel IntegerEnumConverter IRequest IRow IUnion Location ModelConverter ObjectSchema Operation RuleSet Slots Style UnionConverter UnionSchema"
        ),
    }
        .SelectMany(group => group.Names.Split(' ').Select(name => (name, group.Namespace)))
        .ToDictionary(pair => pair.name, pair => pair.Namespace);

    readonly Dictionary<string, string> qualifiers;

    public LibraryNames(ApiPlan api)
    {
        var operations = api.Services.SelectMany(service => service.Operations).ToList();
        var hierarchies = api
            .Unions.Concat(operations.Select(operation => operation.Response))
            .Concat(operations.Select(operation => operation.Body).OfType<CasesPlan>())
            .ToList();
        var cases = hierarchies.SelectMany(hierarchy => hierarchy.Cases).ToList();
        HashSet<string> types =
        [
            api.Names.Client,
            .. api.Enums.Select(plan => plan.Name),
            .. api.Models.Select(plan => plan.Name),
            .. hierarchies.Select(plan => plan.Name),
            .. cases.Select(plan => plan.Name),
        ];
        // A member hides a type only in an expression.
        HashSet<string> members =
        [
            .. api
                .Models.SelectMany(plan => plan.Members)
                .Concat(operations.SelectMany(operation => operation.Request.Members))
                .Select(member => member.Name)
                .Where(Namespaces.ContainsKey),
        ];
        qualifiers = Namespaces.ToDictionary(pair => pair.Key, pair => IsHidden(pair.Key, types, members) ? InFull(pair.Value) : "");
    }

    public static string[] Usings { get; } =
    [
        "MultipartGen",
        "MultipartGen.CompilerServices",
        "System",
        "System.Collections.Generic",
        "System.Collections.ObjectModel",
        "System.Net.Http",
        "System.Text.Json",
        "System.Text.Json.Serialization",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    public string Qualifier(string name) => qualifiers[name];

    static bool IsHidden(string name, HashSet<string> types, HashSet<string> members)
    {
        // Only the generic Task is used, and no generated type is generic.
        var isHiddenByType = (name != "Task" && types.Contains(name)) || types.Contains(name + "Attribute");
        return Everyday.Contains(name) || isHiddenByType || (Namespaces[name] == CompilerServices && members.Contains(name));
    }

    static string InFull(string space) => space == CompilerServices ? Alias + "::" : $"global::{space}.";
}
