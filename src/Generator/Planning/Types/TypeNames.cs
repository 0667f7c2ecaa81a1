using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>A generated type's name, and how other code refers to it.</summary>
/// <param name="Name">The simple name.</param>
/// <param name="Reference">The C# that names it.</param>
/// <param name="IsExternal">Whether another spec generates it.</param>
internal sealed record TypeName(string Name, string Reference, bool IsExternal);

/// <summary>Names types by where their schemas stand, and never by who uses them first.</summary>
internal sealed class TypeNames
{
    readonly Settings settings;
    readonly Dictionary<string, NameScope> scopes = [];
    readonly Dictionary<Schema, string> stems = [];
    readonly HashSet<Schema> unspent = [];

    public TypeNames(Settings settings, Api api)
    {
        this.settings = settings;
        var name = settings.Name;
        Own = NameScope.OfRecord([
            "AdditionalProperties",
            "Unrecognized",
            $"I{name}Api",
            $"I{name}Webhooks",
            $"I{name}Callbacks",
            $"{name}Client",
            $"{name}ClientOptions",
            $"{name}WebhookSender",
            $"{name}CallbackSender",
            $"{name}Endpoints",
            $"{name}Enums",
            $"{name}EnumValues",
            $"{name}Rules",
            $"{name}Spec",
        ]);
        // The spec's own schemas come first, and among them those whose names need no change.
        var named = api
            .Schemas.Where(schema => schema.ComponentName is not null)
            .OrderBy(schema => schema.File.Length > 0)
            .ThenBy(schema => Wanted(schema) != (schema.Extensions.Name ?? schema.ComponentName));
        foreach (var group in named.GroupBy(ScopeOf))
        {
            var schemas = group.ToList();
            var claimed = group.Key.ClaimAll(schemas, Wanted, (_, wanted) => wanted + "Model");
            for (var index = 0; index < claimed.Length; index++)
                stems[schemas[index]] = claimed[index];
            unspent.UnionWith(schemas);
        }
    }

    public NameScope Own { get; }

    /// <summary>Says what to call an inline schema of an operation, unless it has a name already.</summary>
    public void Suggest(Schema? schema, string name)
    {
        if (schema is { Parent: null, Role: null } && !stems.ContainsKey(schema))
            stems[schema] = name;
    }

    /// <summary>False for a schema that a planner made up, and that stands nowhere in the spec.</summary>
    public bool HasPlace(Schema schema) => schema.Parent is not null || schema.Role is not null || stems.ContainsKey(schema);

    /// <summary>What the type of a schema would be called, before any clash.</summary>
    public string Stem(Schema schema)
    {
        if (stems.TryGetValue(schema, out var known))
            return known;
        // On a property, the extension names the member.
        if (schema.Extensions.Name is { } chosen && schema.Parent?.Properties.Any(property => property.Schema == schema) != true)
            return Identifiers.Type(chosen);
        return stems[schema] = schema.Parent is { } parent
            ? Identifiers.Shorten(Stem(parent) + Identifiers.Suffix(schema.Role!))
            : Identifiers.Type(schema.Role ?? "Value");
    }

    /// <summary>The name of the type that a schema defines.</summary>
    public TypeName Claim(Schema schema) => Named(unspent.Remove(schema) ? stems[schema] : ScopeOf(schema).Claim(Stem(schema)), schema);

    /// <summary>A name for a type that no one schema defines. It belongs to whoever generates <paramref name="within"/>.</summary>
    public TypeName Claim(string name, Schema? within = null) =>
        Named((within is null ? Own : ScopeOf(within)).Claim(Identifiers.Shorten(name)), within);

    /// <summary>For an expression, where a member of the same name could hide the type.</summary>
    public string Qualified(string name) => $"global::{settings.Namespace}.{name}";

    static string Wanted(Schema schema) =>
        schema.Extensions.Name is { } chosen && !char.IsLower(chosen[0])
            ? chosen
            : Identifiers.Type(schema.Extensions.Name ?? schema.ComponentName!);

    string? ExternalNamespace(Schema? schema) =>
        schema is not null && settings.ExternalTypes.TryGetValue(schema.File, out var found) ? found : null;

    NameScope ScopeOf(Schema schema) =>
        ExternalNamespace(schema) is not { } space ? Own
        : scopes.TryGetValue(space, out var scope) ? scope
        : scopes[space] = NameScope.OfRecord([]);

    TypeName Named(string name, Schema? schema) =>
        ExternalNamespace(schema) is { } space ? new(name, $"global::{space}.{name}", true) : new(name, "Api::" + name, false);
}
