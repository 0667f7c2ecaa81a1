using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Names and types the members of a record.</summary>
internal sealed class LayoutPlanner(
    Shapes shapes,
    Hierarchies hierarchies,
    Secrets secrets,
    NameScopes scopes,
    TypeNames names,
    RepeatedValues repeated,
    OthersPlanner othersPlanner,
    MemberDefaults defaults,
    PlanValue plan
)
{
    // A base is laid out once, so that all its subtypes inherit the same members.
    readonly Dictionary<Schema, Layout> ofHierarchies = [];
    readonly Dictionary<string, string> memberNames = [];

    /// <summary>What holds for all the members of one record.</summary>
    sealed record Holder(Site Site, HashSet<string> Required, string? Discriminator, FormView? Form, bool IsBase);

    /// <param name="typeName">The record's name.</param>
    /// <param name="shape">Its schemas.</param>
    /// <param name="owner">The schema that it stands for in a hierarchy, if it is in one.</param>
    /// <param name="form">What a form makes of it, if it is one form's alone.</param>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public Layout Plan(string typeName, Shape shape, Schema? owner, FormView? form)
    {
        if (owner is not null && ofHierarchies.TryGetValue(owner, out var known))
            return known;
        var parent = owner is null ? null : hierarchies.ParentOf(owner);
        var inherited = parent is null ? null : Plan(names.Stem(parent), shapes.Of(parent), parent, null);
        var holder = HolderOf(typeName, shape, owner, form);
        var properties = shape.Properties();
        var others = othersPlanner.Plan(shape, properties.Count, holder.Site, isForm: form is not null);
        AddUndeclared(properties, shape, holder);

        List<LayoutEntry> entries = [];
        if (inherited is not null)
        {
            others = othersPlanner.Inherit(inherited.Others, others, shape, parent!);
            entries = inherited.Entries.ConvertAll(entry => Inherited(entry, holder));
            var taken = new HashSet<string>(entries.Select(entry => entry.Name));
            properties.RemoveAll(property => taken.Contains(property.Name));
        }

        var claimed = NameMembers(typeName, shape, properties, entries, form);
        var own = new LayoutEntry[properties.Count];
        foreach (var index in scopes.Order(properties, property => property.Name))
            own[index] = EntryOf(properties[index], claimed[index], entries.Count + index, holder);
        entries.AddRange(own);
        if (inherited is not null || shape.Parts.Any(Secrets.IsMarked))
            HideSecrets(shape, entries);

        var layout = new Layout(entries, others);
        if (owner is not null)
            ofHierarchies[owner] = layout;
        return layout;
    }

    Holder HolderOf(string typeName, Shape shape, Schema? owner, FormView? form)
    {
        var site = form is null ? new Site(typeName, shape.Last) : form.Site.Inside(typeName, within: null);
        var discriminator = owner is null ? null : hierarchies.DiscriminatorOf(owner)?.Property;
        var isBase = owner is not null && hierarchies.HasSubtypes(owner);
        return new(site, [.. shape.Parts.SelectMany(part => part.Required)], discriminator, form, isBase);
    }

    /// <summary>A required name with no schema of its own is still a member.</summary>
    static void AddUndeclared(List<Declared> properties, Shape shape, Holder holder)
    {
        if (properties.Count(property => holder.Required.Contains(property.Name)) == holder.Required.Count)
            return;
        foreach (var name in shape.Parts.SelectMany(part => part.Required).Except(properties.ConvertAll(property => property.Name)))
            properties.Add(new(name, ObjectShapes.OtherSchemas(shape, isForm: holder.Form is not null)));
    }

    static LayoutEntry Inherited(LayoutEntry entry, Holder holder) =>
        entry with
        {
            Field = entry.Field with { Required = holder.Required.Contains(entry.Name) },
            Member = entry.Member is null ? null : entry.Member with { IsInherited = true },
        };

    string[] NameMembers(string typeName, Shape shape, List<Declared> properties, List<LayoutEntry> inherited, FormView? form)
    {
        List<string> reserved = [typeName, Layout.OthersName];
        if (form?.StreamsFiles == true)
            reserved.Add(Layout.FilesName);
        var scope = scopes.OfRecord(reserved);
        foreach (var name in inherited.Select(entry => entry.Member?.Name).OfType<string>())
            scope.TryClaim(name);
        return scope.ClaimAll(
            properties,
            WantedName,
            (_, wanted) => NameScope.IsBuiltIn(wanted) || reserved.Contains(wanted) ? wanted + "Value" : null,
            property => Claimant.OfText(property.Name, (property.Schemas.LastOrDefault() ?? shape.Last!).At)
        );
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    string WantedName(Declared property)
    {
        var text = property.Schemas.FindLast(schema => schema.Extensions.Name is not null)?.Extensions.Name ?? property.Name;
        return memberNames.TryGetValue(text, out var known) ? known : memberNames[text] = Identifiers.Member(text);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    LayoutEntry EntryOf(Declared property, string memberName, int slot, Holder holder)
    {
        // It is still a known name, so it is neither refused nor collected.
        if (property.Schemas.Exists(schema => schema.Extensions.Ignore))
            return new(new(property.Name, ValuePlan.Any), null, property.Schemas);

        var shape = shapes.Of(property.Schemas);
        var value = ValueOf(property.Name, memberName, shape, holder);
        var field = new FieldPlan(property.Name, value, holder.Required.Contains(property.Name));
        if (holder.Form?.StreamsFiles == true && value.IsFiles)
            return new(field, null, property.Schemas);

        var member = MemberOf(field, memberName, slot, Prefaces.Of(shape, property.Schemas));
        // A subtype, which may be generated elsewhere, could not tell whether an inherited member was set.
        if (!holder.IsBase)
            member = defaults.OfProperty(member, value, shape, property.Schemas);
        return new(field, property.Name == holder.Discriminator ? AsDiscriminator(member) : member, property.Schemas);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    ValuePlan ValueOf(string name, string memberName, Shape shape, Holder holder)
    {
        // Most members repeat a value, and then need no site.
        if (holder.Form is null && repeated.Find(shape) is { } known)
            return known;
        var site = holder.Site.Then(Identifiers.Suffix(memberName));
        return holder.Form?.Member(name, shape, site) ?? plan(shape, site);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    static MemberPlan MemberOf(FieldPlan field, string name, int slot, Preface preface)
    {
        var value = field.Value;
        if (!value.ReadOnly && !value.WriteOnly)
            return MemberPlan.For(value, name, slot, field.Required, preface);
        // A member that is required one way only may be left unset. If it is nullable, that sends a null.
        return MemberPlan.For(value, name, slot, field.Required && value.Nullable, preface) with { IsRequired = false };
    }

    /// <summary>Each record of a hierarchy sets its own discriminator, so a program need not.</summary>
    static MemberPlan AsDiscriminator(MemberPlan member)
    {
        if (!member.IsRequired)
            return member;
        if (member.Type is EnumType)
            return member with { IsRequired = false };
        return member.Type.ConstantFor("") is { } empty ? member with { IsRequired = false, Initial = empty } : member;
    }

    /// <summary>A subtype can make an inherited member a secret, and a record that is one makes all its members so.</summary>
    void HideSecrets(Shape shape, List<LayoutEntry> entries)
    {
        var hidesAll = shape.Parts.Any(Secrets.IsMarked);
        var hidden = shape.Properties().FindAll(property => secrets.IsSecret(shapes.Of(property.Schemas)));
        for (var index = 0; index < entries.Count; index++)
        {
            var entry = entries[index];
            if (!hidesAll && !hidden.Exists(property => property.Name == entry.Name))
                continue;
            entries[index] = entry with
            {
                Field = entry.Field with { Value = entry.Field.Value with { Secret = true } },
                Member = entry.Member is null ? null : entry.Member with { IsSecret = true },
            };
        }
    }
}
