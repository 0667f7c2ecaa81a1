using MultipartGen.Generator.Common;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Types;

/// <summary>Plans records.</summary>
internal sealed class RecordPlanner(
    Shapes shapes,
    Hierarchies hierarchies,
    NamedTypes namedTypes,
    Declarations declarations,
    RuleBook rules,
    LayoutPlanner layouts,
    HierarchyPlanner hierarchyPlanner
)
{
    static readonly Preface OthersPreface = new("The members that the schema does not name.");
    static readonly Preface FilesPreface = new(
        "The files, in the order of the wire. Read each before asking for the next; the sequence ends only if the whole body is valid."
    );

    public ValuePlan Plan(Shape shape, Site site)
    {
        var value = namedTypes.Get(Kind.Object, shape, ObjectShapes.Defines, site, name => Declare(name, shape));
        return value with { Bounds = Bounds.Of(shape, Kind.Object), Rule = rules.For(shape, UncheckedAround) };
    }

    /// <summary>A record for one operation's form alone.</summary>
    public ValuePlan PlanForm(TypeName name, Shape shape, FormView form)
    {
        declarations.Later(() => declarations.Models.Add(ModelOf(name.Name, shape, null, form)));
        return new(new RecordType(name)) { Bounds = Bounds.Of(shape, Kind.Object) };
    }

    static Keywords UncheckedAround(Schema part) =>
        part.UnevaluatedProperties is null || ObjectShapes.Defines(part) ? Keywords.None : Keywords.Unevaluated;

    ValuePlan Declare(TypeName name, Shape shape)
    {
        var defined = new Shape([.. shape.Parts.Where(ObjectShapes.Defines)], null);
        var owner = HierarchyMember(defined);
        if (!name.IsExternal)
            declarations.Later(() => declarations.Models.Add(ModelOf(name.Name, defined.Parts.Count > 0 ? defined : shape, owner, null)));
        return new(new RecordType(name, HasSubtypes: owner is not null && hierarchies.HasSubtypes(owner)));
    }

    /// <summary>The schema of a hierarchy that these parts define, with nothing added.</summary>
    Schema? HierarchyMember(Shape defined)
    {
        if (defined.Last is not { } last || !hierarchies.Includes(last))
            return null;
        return shapes.Of(last).Parts.Where(ObjectShapes.Defines).SequenceEqual(defined.Parts) ? last : null;
    }

    ModelPlan ModelOf(string name, Shape shape, Schema? owner, FormView? form)
    {
        var layout = layouts.Plan(name, shape, owner, form);
        var isDerived = owner is not null && hierarchies.ParentOf(owner) is not null;
        var rootRule = form is null ? null : rules.ForRoot(shape);
        var table = new ObjectTable(layout.Entries.Select(entry => entry.Field).ToEquatableArray())
        {
            Additional = layout.Others.Values?.In(Collection.Map),
            Closed = layout.Others.Closed,
            StreamsFiles = form?.StreamsFiles == true,
            Rule = rootRule ?? rules.For(shape, layout.Others.UncheckedIn, isDerived ? Refinements(shape, layout) : null),
        };
        var model = new ModelPlan(name, PrefaceOf(shape), MembersOf(layout, table, owner is not null, isDerived), table);
        return owner is null ? model : hierarchyPlanner.Place(model, owner, layout);
    }

    static Preface PrefaceOf(Shape shape) =>
        shape.Last is ({ Description: not null } or { ComponentName: not null }) and var last
            ? Prefaces.OfType([last])
            : Prefaces.Of(shape, []);

    static EquatableArray<MemberPlan> MembersOf(Layout layout, ObjectTable table, bool isInHierarchy, bool isDerived)
    {
        var members = layout.Entries.Select(entry => entry.Member).OfType<MemberPlan>().ToList();
        var firstExtra = layout.Entries.Count;

        // A closed base still needs the map, for a subtype that is open.
        var keepsOthers = !table.Closed || isInHierarchy || layout.Others.KeepsMap;
        var streamsOthers = table.StreamsFiles && layout.Others.Values?.IsFiles == true;
        if (keepsOthers && !streamsOthers)
        {
            var map = table.Additional ?? ValuePlan.Any.In(Collection.Map);
            members.Add(
                new(Layout.OthersName, map, firstExtra + ModelRow.Others, Presence.EmptyMap)
                {
                    Preface = OthersPreface,
                    IsInherited = isDerived,
                }
            );
        }

        if (table.StreamsFiles)
        {
            var files = ValuePlan.File.In(Collection.Sequence);
            members.Add(new(Layout.FilesName, files, firstExtra + ModelRow.Files) { Preface = FilesPreface, IsRequired = true });
        }

        return members.ToEquatableArray();
    }

    /// <summary>An inherited property keeps its type, so what a subtype adds to its schema is left to a rule.</summary>
    static IEnumerable<Property> Refinements(Shape shape, Layout layout)
    {
        var planned = layout.Entries.ToDictionary(entry => entry.Name, entry => entry.Schemas);
        return shape
            .Properties()
            .SelectMany(property => property.Schemas.Except(planned[property.Name]).Select(schema => new Property(property.Name, schema)));
    }
}
