using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>
/// Settles each $dynamicRef when the spec is built. Its target depends on the way by which it is reached, and a type is shared by all
/// the ways, so one rule at the root of a body or a parameter checks it, written out for each scope that it meets.
/// </summary>
internal sealed class DynamicScopes
{
    // Each scope is another copy of the rules.
    const int MostScopes = 1000;

    readonly HashSet<Schema> dependent = [];
    readonly Dictionary<(DynamicScope Outer, IReadOnlyList<Property> Anchors), DynamicScope> entered = [];

    public DynamicScopes(Api api)
    {
        var references = api.Schemas.Where(schema => schema.DynamicRef is not null).ToList();
        if (references.Count == 0)
            return;
        var holders = api.Schemas.SelectMany(outer => Subschemas.Of(outer).Select(inner => (inner, outer)));
        var byInner = holders.ToLookup(pair => pair.inner, pair => pair.outer);
        dependent = Subschemas.Reached(references, schema => byInner[schema]);
    }

    /// <summary>Whether a schema leads to a $dynamicRef.</summary>
    public bool Affect(Schema schema) => dependent.Count > 0 && dependent.Contains(schema.Original ?? schema);

    /// <summary>The scope inside a schema. Of two anchors of one name, the outer stays.</summary>
    public DynamicScope Enter(DynamicScope outer, Schema schema)
    {
        var anchors = schema.DynamicAnchors;
        if (anchors.All(anchor => outer.Find(anchor.Name) is not null))
            return outer;
        if (entered.TryGetValue((outer, anchors), out var known))
            return known;
        if (entered.Count == MostScopes)
            throw new InsufficientExecutionStackException();
        return entered[(outer, anchors)] = new([.. outer.Anchors, .. anchors]);
    }
}
