using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Gives a record its place in a hierarchy: its base, its own discriminator value and its subtypes.</summary>
internal sealed class HierarchyPlanner(Shapes shapes, Hierarchies hierarchies, TypeNames names, PlanValue plan)
{
    public ModelPlan Place(ModelPlan model, Schema owner, Layout layout)
    {
        var discriminator = hierarchies.DiscriminatorOf(owner)!;
        var site = new Site(model.Name);
        return model with
        {
            Base = hierarchies.ParentOf(owner) is { } parent ? plan(shapes.Of(parent), site).Type : null,
            Tag = TagOf(owner, discriminator, layout),
            Subtypes = hierarchies.HasSubtypes(owner) ? SubtypesOf(owner, discriminator, site) : null,
        };
    }

    OwnTag? TagOf(Schema owner, Discriminator discriminator, Layout layout)
    {
        if (layout.Entries.Find(entry => entry.Name == discriminator.Property)?.Member is not { } member)
            return null;
        if (hierarchies.Tags(owner, discriminator) is not [var tag, ..])
            return null;
        return member.Type.ConstantFor(tag) is { } value ? new(member.Name, value) : null;
    }

    UnionTable SubtypesOf(Schema owner, Discriminator discriminator, Site site)
    {
        var variants = new List<FieldPlan>();
        foreach (var schema in hierarchies.Family(owner))
        {
            // The user's own type for a subtype does not derive from the record.
            if (plan(shapes.Of(schema), site).Type is not RecordType record)
                continue;
            var tags = UnionTags.OfVariant(schema, hierarchies.Tags(schema, discriminator), discriminator);
            variants.Add(new(names.Stem(schema), new(record with { HasSubtypes = false })) { Tags = tags });
        }

        return new(variants.ToEquatableArray()) { Discriminator = discriminator.Property, Fallback = variants.Count - 1 };
    }
}
