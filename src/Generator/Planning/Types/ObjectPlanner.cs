using System.Runtime.CompilerServices;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>How one operation's form departs from what its schema would be anywhere else.</summary>
/// <param name="Member">The value of a member, if it is not the usual one.</param>
/// <param name="StreamsFiles">Whether the files are one sequence, and have no properties.</param>
internal sealed record FormView(Func<string, Shape, Site, Value?> Member, bool StreamsFiles);

/// <summary>Plans records and maps.</summary>
internal sealed class ObjectPlanner(TypePlanner types)
{
    const string OthersName = "AdditionalProperties";

    readonly Dictionary<Schema, Layout> layouts = [];
    readonly Dictionary<string, string> memberNames = [];

    /// <summary>One field of a record. A member that is ignored or streamed has no property.</summary>
    sealed record Entry(string Name, Value Value, bool Required, MemberPlan? Member, List<Schema> Schemas);

    sealed record Layout(List<Entry> Entries, Others Others);

    /// <summary>What becomes of the members that no property names, and the parts whose additionalProperties a rule must check.</summary>
    sealed record Others(Value? Values, bool Closed, List<Schema> Unchecked);

    public List<ModelPlan> Models { get; } = [];

    /// <summary>Whether a part adds to a record, so that shapes with it and without it are different types.</summary>
    [MethodImpl(Jit.OptimizeAtOnce)]
    public static bool Defines(Schema part) =>
        part.Properties.Count > 0
        || part.Required.Count > 0
        || part.Additional is not null
        || part.PatternProperties.Count > 0
        || part.PropertyNames is not null
        || part.DependentRequired.Count > 0
        || part.DependentSchemas.Count > 0
        || part.Not is not null
        || part.If is not null
        || part.Enum is not null
        || part.Discriminator is not null
        || Shapes.Choices(part).Any()
        || (part.ComponentName is not null && part.AllOf.Count > 0 && !part.Nullable);

    public bool IsMap(Shape shape) =>
        !shape.Parts.Any(part =>
            part.Properties.Count > 0
            || part.Discriminator is not null
            || (part.Additional is { IsFalse: true } && part.PatternProperties.Count == 0)
            || (part.ComponentName is not null && part.DeclaresProperties && part.Additional is null)
            || types.Hierarchies.Includes(part)
        );

    public Value Map(Shape shape, Site site, FormView? form = null)
    {
        var others = OthersOf(shape, 0, site, form);
        return (others.Values ?? Value.Any).InMap() with
        {
            Limits = Limits.Of(shape, Kind.Object),
            Rule = RuleOf(shape, others, Keywords.Members),
        };
    }

    public Value Record(Shape shape, Site site) => types.Named(Kind.Object, shape, Defines, site, name =>
        {
            var defined = new Shape([.. shape.Parts.Where(Defines)], null);
            var owner =
                defined.Last is { } last
                && types.Hierarchies.Includes(last)
                && types.Shapes.Of(last).Parts.Where(Defines).SequenceEqual(defined.Parts)
                    ? last
                    : null;
            if (!name.IsExternal)
                types.Later(() => Add(name, defined.Parts.Count > 0 ? defined : shape, owner, null));
            return new(
                Kind.Object,
                name.Reference,
                $"Lib::Codecs.{(owner is not null && types.Hierarchies.HasSubtypes(owner) ? "Union" : "Model")}<{name.Reference}>()"
            );
        }) with
    { Limits = Limits.Of(shape, Kind.Object) };

    /// <summary>A record for one operation's form alone.</summary>
    public Value Form(Shape shape, Site site, FormView form)
    {
        var name = types.Names.Claim(site.Name);
        types.Later(() => Add(name, shape, null, form));
        return new(Kind.Object, name.Reference, $"Lib::Codecs.Model<{name.Reference}>()") { Limits = Limits.Of(shape, Kind.Object) };
    }

    /// <summary>The schemas of the members that no property names.</summary>
    public static List<Schema> OtherSchemas(Shape shape, bool isForm)
    {
        var patterns = shape.Parts.SelectMany(part => part.PatternProperties).ToList();
        var additional = shape.Parts.Select(part => part.Additional).OfType<Schema>().ToList();
        if (patterns.Count == 0)
            return additional.FindAll(schema => !schema.IsFalse);
        // One pattern gives the type where no other name is allowed. In a form it must, since text has no type of its own.
        return patterns.Count == 1 && (additional.Exists(schema => schema.IsFalse) || (isForm && additional.Count == 0))
            ? [patterns[0].Schema]
            : [];
    }

    void Add(TypeName name, Shape shape, Schema? owner, FormView? form)
    {
        var (entries, others) = LayoutOf(name.Name, shape, owner, form);
        var parent = owner is null ? null : types.Hierarchies.ParentOf(owner);
        var members = entries.Select(entry => entry.Member).OfType<MemberPlan>().ToList();
        var streams = form?.StreamsFiles == true;
        if ((!others.Closed || owner is not null) && !(streams && others.Values?.IsFiles == true))
            members.Add(OthersMember(others.Values ?? Value.Any, entries.Count + ModelRow.Others) with { IsInherited = parent is not null });
        if (streams)
            members.Add(FilesMember(entries.Count + ModelRow.Files));

        var refinements = parent is null ? null : Refinements(shape, entries);
        Schema[] own = shape.Last is { } last ? [last] : [];
        Models.Add(
            new(
                name.Name,
                Value.PrefaceOf(
                    own is [{ Description: not null } or { ComponentName: not null }] ? new(own, null) : shape,
                    Array.FindAll(own, part => part.ComponentName is not null)
                ),
                members.ToEquatableArray(),
                entries.Select(entry => entry.Value.Field(entry.Name, entry.Required)).ToEquatableArray(),
                Code.Settings(
                    Code.Setting("Additional", others.Values?.CodecOf("Map")),
                    Code.Flag("Closed", others.Closed),
                    Code.Flag("StreamsFiles", streams),
                    Code.Setting("Rule", RuleOf(shape, others, Keywords.None, refinements))
                )
            )
            {
                Base = parent is null ? null : types.Plan(parent, new(name.Name)).Type,
                Tagging = owner is null ? null : Tagging(owner, entries),
                Subtypes = owner is not null && types.Hierarchies.HasSubtypes(owner) ? types.Unions.Subtypes(name.Name, owner) : null,
            }
        );
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    Layout LayoutOf(string typeName, Shape shape, Schema? owner, FormView? form)
    {
        if (owner is not null && layouts.TryGetValue(owner, out var known))
            return known;
        var parent = owner is null ? null : types.Hierarchies.ParentOf(owner);
        var inherited = parent is null ? null : LayoutOf(types.Names.Stem(parent), types.Shapes.Of(parent), parent, null);
        var site = new Site(typeName, form is null ? shape.Last : null);
        var required = new HashSet<string>(shape.Parts.SelectMany(part => part.Required));
        var properties = shape.Properties();
        var others = OthersOf(shape, properties.Count, site, form);
        // A required name with no schema of its own is still a member.
        if (properties.Count(property => required.Contains(property.Name)) < required.Count)
            foreach (var name in shape.Parts.SelectMany(part => part.Required).Except(properties.ConvertAll(property => property.Name)))
                properties.Add(new(name, OtherSchemas(shape, form is not null)));
        if (inherited is not null)
            others = new(
                inherited.Others.Values,
                others.Closed,
                [
                    .. shape.Parts.Where(part =>
                        part.Additional is { IsFalse: false } && !types.Shapes.Of(parent).Parts.Contains(part) && CanHold(part, shape)
                    ),
                ]
            );

        var entries = inherited?.Entries.ConvertAll(entry =>
            entry with
            {
                Required = required.Contains(entry.Name),
                Member = entry.Member is null ? null : entry.Member with { IsInherited = true },
            }
        )
            ?? [];
        if (entries.Count > 0)
        {
            var taken = new HashSet<string>(entries.Select(entry => entry.Name));
            properties.RemoveAll(property => taken.Contains(property.Name));
        }

        string[] reserved = [typeName, OthersName, .. form?.StreamsFiles == true ? ["Files"] : Array.Empty<string>()];
        var names = NameScope
            .OfRecord(reserved.Concat(entries.Select(entry => entry.Member?.Name).OfType<string>()))
            .ClaimAll(properties, WantedName, (_, wanted) =>
                NameScope.IsBuiltIn(wanted) || reserved.Contains(wanted) ? wanted + "Value" : null
            );
        var tag = owner is null ? null : types.Hierarchies.DiscriminatorOf(owner)?.Property;
        for (var index = 0; index < properties.Count; index++)
        {
            var (name, schemas) = properties[index];
            entries.Add(EntryOf(name, names[index], schemas, entries.Count, required.Contains(name), name == tag, site, form));
        }

        if (inherited is not null || shape.Parts.Any(Secrets.IsMarked))
            HideRefined(shape, entries);
        var layout = new Layout(entries, others);
        if (owner is not null)
            layouts[owner] = layout;
        return layout;
    }

    /// <summary>A subtype can make an inherited member a secret, and a record that is one makes all its members so.</summary>
    void HideRefined(Shape shape, List<Entry> entries)
    {
        var hidesAll = shape.Parts.Any(Secrets.IsMarked);
        var hidden = shape.Properties().FindAll(property => types.Secrets.IsSecret(types.Shapes.Of(property.Schemas)));
        for (var index = 0; index < entries.Count; index++)
        {
            var entry = entries[index];
            if (!hidesAll && !hidden.Exists(property => property.Name == entry.Name))
                continue;
            var member = entry.Member is null ? null : entry.Member with { IsSecret = true };
            entries[index] = entry with { Value = entry.Value with { Secret = true }, Member = member };
        }
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    string WantedName(Declared property)
    {
        var text = property.Schemas.FindLast(schema => schema.Extensions.Name is not null)?.Extensions.Name ?? property.Name;
        return memberNames.TryGetValue(text, out var known) ? known : memberNames[text] = Identifiers.Member(text);
    }

    [MethodImpl(Jit.OptimizeAtOnce)]
    Entry EntryOf(string name, string memberName, List<Schema> schemas, int slot, bool required, bool isTag, Site site, FormView? form)
    {
        // It is still a known name, so it is neither refused nor collected.
        if (schemas.Exists(schema => schema.Extensions.Ignore))
            return new(name, Value.Any, false, null, schemas);
        var shape = types.Shapes.Of(schemas);
        var value = form is null ? types.Repeated(shape) : null;
        if (value is null)
        {
            site = site.Then(Identifiers.Suffix(memberName));
            value = form?.Member(name, shape, site) ?? types.Plan(shape, site);
        }

        if (form?.StreamsFiles == true && value.IsFiles)
            return new(name, value, required, null, schemas);
        // A member that is required one way only may be left unset. If it is nullable, that sends a null.
        var isOneWay = value.ReadOnly || value.WriteOnly;
        var member = value.Member(memberName, slot, required && (!isOneWay || value.Nullable), Value.PrefaceOf(shape, schemas));
        if (isOneWay)
            member = member with { IsRequired = false };
        // Each record of a hierarchy sets its own discriminator.
        if (isTag && member.IsRequired && (value.Type == "string" || value.MemberFor is not null))
            member = member with { IsRequired = false, Initializer = value.Type == "string" ? "\"\"" : null };
        return new(name, value, required, member, schemas);
    }

    Others OthersOf(Shape shape, int memberCount, Site site, FormView? form)
    {
        var restricting = shape.Parts.Where(part => part.Additional is not null).ToList();
        var hasPatterns = shape.Parts.Any(part => part.PatternProperties.Count > 0);
        var closed = !hasPatterns && restricting.Exists(part => part.Additional!.IsFalse);
        var partial = restricting.FindAll(part => part.Properties.Count < memberCount);
        foreach (var part in partial.Where(part => closed && part.Additional!.IsFalse))
            types.Problems.Add(
                Problems.Reinterpreted,
                part.Additional!.At,
                "Strictly, this forbids the properties that allOf, oneOf or anyOf adds from elsewhere. It is read as forbidding all others. Move it to a schema that names them all."
            );
        if (closed || (restricting.Count == 0 && !hasPatterns))
            return new(null, closed, []);
        var values = types.Shapes.Of(OtherSchemas(shape, form is not null));
        return new(
            types.Plan(values, site.Then("Value")),
            false,
            hasPatterns ? restricting : partial.FindAll(part => CanHold(part, shape))
        );
    }

    /// <summary>A part's additionalProperties apply to the other parts' properties too, unless that would leave one no valid value.</summary>
    bool CanHold(Schema part, Shape whole)
    {
        var others = types.Shapes.Of(part.Additional);
        var misfit = whole
            .Properties()
            .Find(property => !part.Properties.Any(own => own.Name == property.Name) && Contradicts(types.Shapes.Of(property.Schemas)));
        if (misfit is not null)
            types.Problems.Add(
                Problems.Reinterpreted,
                part.Additional!.At,
                $"Strictly, this also applies to '{misfit.Name}', which allOf adds with another type. It is read as applying only to names that no part declares. Move it to a schema that names them all."
            );
        return misfit is null;

        bool Contradicts(Shape member)
        {
            member.And(others).Intersect(out var contradicting);
            return contradicting is not null && others.Parts.Contains(contradicting);
        }
    }

    string? RuleOf(Shape shape, Others others, Keywords more, IEnumerable<string>? refinements = null) =>
        types.Rules.For(
            shape,
            part =>
                more
                | Keywords.Enum
                | Keywords.Applicators
                | Keywords.ObjectExtras
                | (others.Unchecked.Contains(part) ? Keywords.Additional : Keywords.None),
            refinements
        );

    /// <summary>An inherited property keeps its type, so what a subtype adds to its schema is left to a rule.</summary>
    IEnumerable<string> Refinements(Shape shape, List<Entry> entries)
    {
        var known = entries.ToDictionary(entry => entry.Name, entry => entry.Schemas);
        return shape
            .Properties()
            .SelectMany(property =>
                property.Schemas.Except(known[property.Name]).Select(schema => types.Rules.OnMember(property.Name, schema))
            )
            .OfType<string>();
    }

    string? Tagging(Schema owner, List<Entry> entries)
    {
        var discriminator = types.Hierarchies.DiscriminatorOf(owner)!;
        var entry = entries.Find(entry => entry.Name == discriminator.Property);
        return
            entry?.Member is { } member
            && types.Hierarchies.Tags(owner, discriminator) is [var tag, ..]
            && entry.Value.Expression(tag) is { } value
            ? $"{member.Name} = {value}"
            : null;
    }

    static MemberPlan OthersMember(Value values, int slot)
    {
        var (type, preface) = (values.NullableType, new Preface("The members that the schema does not name."));
        var member = new MemberPlan(OthersName, $"Lib::IReadOnlyDictionary<string, {type}>", slot, "Others") { Preface = preface };
        return type == Value.Any.Type
            ? member with
            {
                Initializer = "Lib::Slots.NoOthers",
            }
            : member with
            {
                Accessor = "Map",
                SlotType = type,
                Initializer = $"Lib::ReadOnlyDictionary<string, {type}>.Empty",
            };
    }

    static MemberPlan FilesMember(int slot) =>
        new("Files", "Lib::IAsyncEnumerable<Lib::FilePart>", slot, "Object", "Lib::IAsyncEnumerable<Lib::FilePart>")
        {
            Preface = new(
                "The files, in the order of the wire. Read each before asking for the next; the sequence ends only if the whole body is valid."
            ),
            IsRequired = true,
        };
}
