using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Finds the values that must never be printed: passwords, writeOnly values and credentials.</summary>
internal sealed class Secrets(Api api)
{
    static readonly HashSet<string> CredentialHeaders = new(StringComparer.OrdinalIgnoreCase)
    {
        "Authorization",
        "Proxy-Authorization",
        "Cookie",
        "Set-Cookie",
    };

    readonly bool specHasAny = api.Schemas.Any(IsMarked);

    // A search that finds nothing clears all that it saw, so no schema is searched in vain twice.
    readonly HashSet<Schema> clearOutsideMembers = [];
    readonly HashSet<Schema> clearThroughout = [];

    public static bool IsMarked(Schema schema) =>
        schema.WriteOnly || string.Equals(schema.Format, "password", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the value, an item or an alternative is a secret. A record's members are the record's to hide.</summary>
    public bool IsSecret(Shape shape) => specHasAny && Search(shape, entersMembers: false);

    /// <summary>Whether a secret can be anywhere inside, which counts where a value is printed as JSON or by the user's type.</summary>
    public bool HoldsSecret(Shape shape) => specHasAny && Search(shape, entersMembers: true);

    public bool IsCredential(Parameter parameter) =>
        (parameter.In == Location.Header && CredentialHeaders.Contains(parameter.Name))
        || api.SecuritySchemes.Any(scheme => Carries(parameter, scheme));

    static bool Carries(Parameter parameter, SecurityScheme scheme) =>
        (scheme.Kind, parameter.In) switch
        {
            (CredentialKind.Header, Location.Header) => scheme.Key.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase),
            (CredentialKind.Query, Location.Query) or (CredentialKind.Cookie, Location.Cookie) => scheme.Key == parameter.Name,
            (CredentialKind.Query, Location.QueryString) => true,
            _ => false,
        };

    bool Search(Shape shape, bool entersMembers)
    {
        var clear = entersMembers ? clearThroughout : clearOutsideMembers;
        var seen = new HashSet<Schema>();
        var pending = new Stack<Schema>(shape.Parts);
        while (pending.Count > 0)
        {
            var schema = pending.Pop();
            if (IsMarked(schema))
                return true;
            if (schema is { IsBare: true, Ref: null } || clear.Contains(schema) || !seen.Add(schema))
                continue;
            foreach (var inner in Inside(schema, entersMembers).OfType<Schema>())
                pending.Push(inner);
        }

        clear.UnionWith(seen);
        return false;
    }

    static List<Schema?> Inside(Schema schema, bool entersMembers)
    {
        List<Schema?> inner = [schema.Ref, schema.Items, schema.Contains, schema.Additional, schema.Then, schema.Else];
        inner.AddRange([schema.UnevaluatedProperties, schema.UnevaluatedItems, schema.DynamicRef]);
        inner.AddRange(schema.AllOf);
        inner.AddRange(schema.OneOf);
        inner.AddRange(schema.AnyOf);
        inner.AddRange(schema.PrefixItems);
        inner.AddRange(schema.PatternProperties.Select(property => property.Schema));
        if (entersMembers)
            inner.AddRange(schema.Properties.Concat(schema.DependentSchemas).Select(property => property.Schema));
        return inner;
    }
}
