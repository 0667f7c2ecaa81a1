using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Names types by where their schemas stand, and never by who uses them first.</summary>
internal sealed class TypeNames
{
    readonly NameScopes scopes;
    readonly Dictionary<string, string> externalNamespaces;
    readonly Dictionary<string, NameScope> externalScopes = [];
    readonly Dictionary<Schema, string> stems = [];
    readonly Dictionary<Schema, Site> suggested = [];

    // Components whose names are claimed, and have not yet been given to a type.
    readonly HashSet<Schema> unspent = [];

    public TypeNames(Settings settings, Api api, NameScopes scopes)
    {
        this.scopes = scopes;
        externalNamespaces = settings.ExternalTypes;
        Own = scopes.OfRecord(["AdditionalProperties", "Unrecognized", .. settings.Names.All]);
        foreach (var group in api.Schemas.Where(schema => schema.ComponentName is not null).OrderBy(RankOf).GroupBy(ScopeOf))
        {
            var schemas = group.ToList();
            var claimed = group.Key.ClaimAll(schemas, Wanted, (_, wanted) => wanted + "Model", ComponentClaimant);
            for (var index = 0; index < claimed.Length; index++)
                stems[schemas[index]] = claimed[index];
            unspent.UnionWith(schemas);
        }
    }

    /// <summary>The names of this spec's namespace.</summary>
    public NameScope Own { get; }

    /// <summary>Says where an inline schema of an operation stands, unless it has a name already.</summary>
    public void Suggest(Schema? schema, Site site)
    {
        if (schema is not { Parent: null, Role: null } || stems.ContainsKey(schema))
            return;
        stems[schema] = site.Name;
        suggested[schema] = site;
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
        if (unspent.Remove(schema))
            return new(stems[schema], ExternalNamespace(schema));
        var name = ScopeOf(schema).Claim(Stem(schema), claimant: () => new("", schema.At, [OtherName(schema)]));
        // What is written inside it then follows it, and does not clash in its turn.
        if (scopes.IsStable && schema.ComponentName is null)
            stems[schema] = name;
        return new(name, ExternalNamespace(schema));
    }

    /// <summary>A name for a type that no one schema defines. It belongs to whoever generates the type that holds it.</summary>
    public TypeName Claim(Site site, Func<Position> at)
    {
        var name = ScopeOf(site.Within).Claim(Identifiers.Shorten(site.Name), claimant: () => new("", at(), [site.OtherName]));
        return new(name, ExternalNamespace(site.Within));
    }

    /// <summary>The spec's own schemas come first, and among them those whose names need no change.</summary>
    static int RankOf(Schema component)
    {
        var isRespelled = Wanted(component) != (component.Extensions.Name ?? component.ComponentName);
        return (component.File.Length > 0 ? 2 : 0) + (isRespelled ? 1 : 0);
    }

    static string Wanted(Schema schema) =>
        schema.Extensions.Name is { } chosen && !char.IsLower(chosen[0])
            ? chosen
            : Identifiers.Type(schema.Extensions.Name ?? schema.ComponentName!);

    static Claimant ComponentClaimant(Schema component)
    {
        var spelled = Claimant.OfText(component.ComponentName!, component.At);
        List<string> others = [];
        if (component.File.Length > 0)
        {
            var file = Identifiers.Type(Path.ChangeExtension(component.File, null).TrimStart('.', '/'));
            others.Add(file.EndsWith(Wanted(component), StringComparison.Ordinal) ? file : file + Wanted(component));
        }

        return new($"{RankOf(component)}{spelled.Rank} {component.File}", component.At, [.. others, .. spelled.Others]);
    }

    string OtherName(Schema schema)
    {
        // A part of an allOf stands where the whole does.
        while (schema is { Role: "", Parent: { ComponentName: null } whole })
            schema = whole;
        if (schema is { Parent: { } parent, Role.Length: > 0 })
            return Identifiers.Of(Identifiers.Suffix(schema.Role), Stem(parent));
        return suggested.TryGetValue(schema, out var site) ? site.OtherName : Stem(schema) + (schema.Section ?? "Type");
    }

    string? ExternalNamespace(Schema? schema) =>
        schema is not null && externalNamespaces.TryGetValue(schema.File, out var found) ? found : null;

    NameScope ScopeOf(Schema? schema)
    {
        if (ExternalNamespace(schema) is not { } space)
            return Own;
        return externalScopes.TryGetValue(space, out var scope) ? scope : externalScopes[space] = scopes.OfRecord([]);
    }
}
