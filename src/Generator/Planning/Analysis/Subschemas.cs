using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Walks the graph of schemas.</summary>
internal static class Subschemas
{
    /// <summary>The schemas that one holds or refers to.</summary>
    public static IEnumerable<Schema> Of(Schema schema)
    {
        List<Schema?> inner = [schema.Ref, schema.DynamicRef, schema.Not, schema.If, schema.Then, schema.Else];
        inner.AddRange([schema.Items, schema.Contains, schema.UnevaluatedItems]);
        inner.AddRange([schema.Additional, schema.PropertyNames, schema.UnevaluatedProperties]);
        inner.AddRange(schema.AllOf.Concat(schema.OneOf).Concat(schema.AnyOf).Concat(schema.PrefixItems));
        inner.AddRange(schema.Properties.Concat(schema.PatternProperties).Concat(schema.DependentSchemas).Select(named => named.Schema));
        return inner.OfType<Schema>();
    }

    /// <summary>Some schemas, and all that any number of steps lead to.</summary>
    public static HashSet<Schema> Reached(IEnumerable<Schema> first, Func<Schema, IEnumerable<Schema>> step)
    {
        var reached = new HashSet<Schema>(first);
        var pending = new Stack<Schema>(reached);
        while (pending.Count > 0)
        {
            foreach (var next in step(pending.Pop()).Where(reached.Add))
                pending.Push(next);
        }

        return reached;
    }
}
