using MultipartGen.Generator.Common;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Naming;
using MultipartGen.Generator.Planning.Options;
using MultipartGen.Generator.Planning.Plans;
using MultipartGen.Generator.Planning.Types;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Plans the parameters of a request, or the headers of a response or a part.</summary>
internal sealed class ParameterPlanner(
    Edition edition,
    Shapes shapes,
    Secrets secrets,
    NameScopes scopes,
    TypeNames names,
    RuleBook rules,
    MemberDefaults defaults,
    PlanValue plan,
    CollectionPlanner collections,
    EncodingPlanner encodings,
    AmbiguityChecks ambiguities,
    ProblemList problems
)
{
    /// <param name="parameters">What to plan.</param>
    /// <param name="stem">What the names of their inline types begin with.</param>
    /// <param name="reserved">The names that their type uses otherwise.</param>
    /// <param name="firstSlot">The slot of the first.</param>
    /// <param name="isRequest">Whether they are a request's own.</param>
    public PlannedParameters Plan(
        IReadOnlyList<Parameter> parameters,
        string stem,
        IEnumerable<string> reserved,
        int firstSlot,
        bool isRequest = false
    )
    {
        if (parameters.Count == 0)
            return default;
        ambiguities.Report(parameters);
        var claimed = scopes.OfRecord(reserved).ClaimAll(parameters, WantedName, (parameter, wanted) => wanted + parameter.In, ClaimantOf);
        var members = new MemberPlan[parameters.Count];
        var fields = new FieldPlan[parameters.Count];
        for (var index = 0; index < parameters.Count; index++)
        {
            var parameter = parameters[index];
            var site = SiteOf(parameter, stem, claimed[index]);
            names.Suggest(parameter.Schema, site);
            var shape = shapes.Of(parameter.Schema);
            var value = ValueOf(parameter, shape, site);
            if (secrets.IsCredential(parameter) || secrets.IsSecret(shape))
                value = value with { Secret = true };
            if (isRequest && edition != Edition.First && value.Nullable && SaysOnlyOptional(parameter, shape))
                value = value with { Nullable = false, TakesNull = true };
            var member = MemberPlan.For(value, claimed[index], firstSlot + index, parameter.Required, PrefaceOf(parameter, shape));
            members[index] = isRequest ? defaults.OfParameter(member, value, shape) : member;
            fields[index] = new(parameter.Name, value, parameter.Required)
            {
                In = parameter.In,
                Spelling = encodings.OfParameter(parameter.Encoding, shape, value),
            };
        }

        return new(new(members), new(fields));
    }

    /// <summary>FastAPI writes an anyOf with null for each parameter that may be left out, though it reads no null there.</summary>
    static bool SaysOnlyOptional(Parameter parameter, Shape shape) =>
        !parameter.Required && !HasStructure(parameter.Encoding) && shape.Parts.Any(part => part.AnyOf.Any(Shapes.IsNull));

    static string WantedName(Parameter parameter) => Identifiers.Member(parameter.Extensions.Name ?? parameter.Name);

    // A path's parameter is the one that every call has.
    static Claimant ClaimantOf(Parameter parameter)
    {
        var spelled = Claimant.OfText(parameter.Name, parameter.At);
        var rank = $"{(parameter.In == Location.Path ? 0 : 1)}{spelled.Rank} {parameter.In}";
        return new(rank, parameter.At, [WantedName(parameter) + parameter.In, .. spelled.Others]);
    }

    // The operations of a path share the types of its parameters, so a stable name comes from none of them.
    Site SiteOf(Parameter parameter, string stem, string member) =>
        scopes.IsStable && parameter.OfPath is { } path
            ? new Site(Identifiers.Type(path)).Then(Identifiers.Suffix(WantedName(parameter)))
            : new Site(stem).Then(Identifiers.Suffix(member));

    static Preface PrefaceOf(Parameter parameter, Shape shape) =>
        new(parameter.Description ?? Prefaces.SummaryOf(shape), parameter.Deprecated, parameter.Extensions.Attributes.ToEquatableArray());

    ValuePlan ValueOf(Parameter parameter, Shape shape, Site site)
    {
        var value = plan(shape, site) with { ReadOnly = false, WriteOnly = false, Xml = null };
        // With no type to convert to, a parameter is the text that it is sent as.
        if (value.Kind == Kind.File)
            return ValuePlan.Text;
        if (value.Type is AnyType && !shape.Parts.Any(rules.Constrains) && !HasStructure(parameter.Encoding))
            return AsText(parameter, shape);
        if (value.IsFiles)
            return collections.List(shape, ValuePlan.Text);
        return parameter.In == Location.Path ? value with { Nullable = false } : value;
    }

    ValuePlan AsText(Parameter parameter, Shape shape)
    {
        if (shape.Parts.Any(part => part.DynamicRef is not null))
            problems.AddNewWarning(
                Problems.NotEnforced,
                parameter.At,
                $"The $dynamicRef of '{parameter.Name}' gives it no type, so it is unchecked text. Use $ref, or add a type."
            );
        return ValuePlan.Text with { Bounds = Bounds.Of(shape, Kind.String) };
    }

    static bool HasStructure(Encoding encoding) =>
        encoding.Style == Style.DeepObject || MediaKinds.OfFirst(encoding.ContentTypes) is MediaKind.Json or MediaKind.Xml;
}
