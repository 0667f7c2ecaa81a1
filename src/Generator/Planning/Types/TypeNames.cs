using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Names types by where their schemas stand, and never by who uses them first.</summary>
internal sealed class TypeNames
{
    readonly Dictionary<string, string> externalNamespaces;
    readonly Dictionary<string, NameScope> externalScopes = [];
    readonly Dictionary<Schema, string> stems = [];

    // Components whose names are claimed, and have not yet been given to a type.
    readonly HashSet<Schema> unspent = [];

    public TypeNames(Settings settings, Api api)
    {
        externalNamespaces = settings.ExternalTypes;
        Own = NameScope.OfRecord(["AdditionalProperties", "Unrecognized", .. settings.Names.All]);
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

    /// <summary>The names of this spec's namespace.</summary>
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
    public TypeName Claim(Schema schema)
    {
        var name = unspent.Remove(schema) ? stems[schema] : ScopeOf(schema).Claim(Stem(schema));
        return new(name, ExternalNamespace(schema));
    }

    /// <summary>A name for a type that no one schema defines. It belongs to whoever generates the type that holds it.</summary>
    public TypeName Claim(Site site) => new(ScopeOf(site.Within).Claim(Identifiers.Shorten(site.Name)), ExternalNamespace(site.Within));

    static string Wanted(Schema schema) =>
        schema.Extensions.Name is { } chosen && !char.IsLower(chosen[0])
            ? chosen
            : Identifiers.Type(schema.Extensions.Name ?? schema.ComponentName!);

    string? ExternalNamespace(Schema? schema) =>
        schema is not null && externalNamespaces.TryGetValue(schema.File, out var found) ? found : null;

    NameScope ScopeOf(Schema? schema)
    {
        if (ExternalNamespace(schema) is not { } space)
            return Own;
        return externalScopes.TryGetValue(space, out var scope) ? scope : externalScopes[space] = NameScope.OfRecord([]);
    }
}
