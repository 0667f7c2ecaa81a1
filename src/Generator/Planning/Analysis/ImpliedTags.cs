using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Analysis;

/// <summary>Finds what tells the branches of a choice apart, where the choice has no discriminator of its own.</summary>
internal sealed class ImpliedTags(Shapes shapes, Classifier classifier, Hierarchies hierarchies)
{
    /// <summary>The discriminator of a parent that all the objects among the branches share, if it gives each its own values.</summary>
    public BranchTags? Inherited(IReadOnlyList<Schema> branches)
    {
        var objects = branches.Where(branch => classifier.KindOf(branch) is Kind.Object or Kind.Union).ToList();
        if (objects.Count < 2 || SharedDiscriminator(objects) is not { } discriminator)
            return null;
        var tags = objects.Distinct().ToDictionary(branch => branch, branch => hierarchies.Tags(branch, discriminator));
        var taken = new HashSet<string>();
        if (!tags.Values.All(own => own.Count > 0 && own.TrueForAll(taken.Add)))
            return null;

        // A subtype that no branch names is read by its nearest ancestor.
        foreach (var branch in objects.OrderByDescending(branch => shapes.Of(branch).Parts.Count))
        {
            var family = hierarchies.Family(Shapes.Target(branch));
            tags[branch].AddRange(family.SelectMany(member => hierarchies.Tags(member, discriminator)).Where(taken.Add));
        }

        return new(discriminator.Property, [.. branches.Select(branch => tags.TryGetValue(branch, out var own) ? own : [])]);
    }

    /// <summary>The member whose constants single out the most branches.</summary>
    public BranchTags? OfConstants(IReadOnlyList<Shape> branches)
    {
        var constants = branches.Select(ConstantsOf).ToList();
        var members = constants.SelectMany(own => own.Select(constant => constant.Key)).Distinct();
        return members
            .Select(member => new BranchTags(member, Unshared([.. constants.Select(own => own[member].FirstOrDefault())])))
            .Where(IsTelling)
            .OrderByDescending(tags => tags.Values.Count(values => values is not null))
            .FirstOrDefault();
    }

    // An enum that only one branch has is just one of its members.
    static bool IsTelling(BranchTags tags) =>
        tags.Values.Count(values => values is not null) > 1 || tags.Values.Exists(values => values is [_]);

    static List<List<string>?> Unshared(List<List<string>?> values)
    {
        var uses = values.SelectMany(own => own ?? []).ToLookup(value => value);
        return values.ConvertAll(own => own is not null && own.TrueForAll(value => uses[value].Count() == 1) ? own : null);
    }

    Discriminator? SharedDiscriminator(List<Schema> objects)
    {
        var parents = shapes.Of(objects[0]).Parts.Where(part => part.Discriminator is not null);
        return parents.LastOrDefault(parent => objects.TrueForAll(branch => shapes.Of(branch).Parts.Contains(parent)))?.Discriminator;
    }

    ILookup<string, List<string>> ConstantsOf(Shape branch) =>
        branch
            .Properties()
            .Select(property => (property.Name, Values: shapes.Of(property.Schemas).Enum))
            .Where(member => member.Values is { Count: > 0 })
            .ToLookup(member => member.Name, member => member.Values!.ConvertAll(TextOf));

    static string TextOf(Constant value) => value.Type == JsonTypes.String ? value.Text : value.Json;
}
