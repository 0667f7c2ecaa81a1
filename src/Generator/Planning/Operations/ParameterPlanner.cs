using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Plans the parameters of a request, or the headers of a response or a part.</summary>
internal sealed class ParameterPlanner(TypePlanner types)
{
    public (EquatableArray<MemberPlan> Members, EquatableArray<string> Fields) Plan(
        IReadOnlyList<Parameter> parameters,
        string stem,
        IEnumerable<string> reserved,
        int firstSlot
    )
    {
        if (parameters.Count == 0)
            return default;
        AmbiguityChecks.Report(parameters, types);
        var names = NameScope
            .OfRecord(reserved)
            .ClaimAll(
                parameters,
                parameter => Identifiers.Member(parameter.Extensions.Name ?? parameter.Name),
                (parameter, wanted) => wanted + parameter.In
            );
        var (members, fields) = (new List<MemberPlan>(), new List<string>());
        for (var index = 0; index < names.Length; index++)
        {
            var parameter = parameters[index];
            var site = new Site(stem + Identifiers.Suffix(names[index]));
            types.Names.Suggest(parameter.Schema, site.Name);
            var shape = types.Shapes.Of(parameter.Schema);
            var value = ValueOf(parameter, shape, site);
            if (types.Secrets.IsCredential(parameter) || types.Secrets.IsSecret(shape))
                value = value with { Secret = true };
            var preface = new Preface(
                parameter.Description ?? Value.PrefaceOf(shape, []).Summary,
                parameter.Deprecated,
                parameter.Extensions.Attributes.Select(Code.UserType).ToEquatableArray()
            );
            members.Add(value.Member(names[index], firstSlot + index, parameter.Required, preface));
            fields.Add(
                value.Field(
                    parameter.Name,
                    parameter.Required,
                    parameter.In == Location.Header ? null : $"In = Lib::Location.{parameter.In}",
                    Code.Setting("Spelling", Encodings.OfParameter(parameter.Encoding, shape, value, types))
                )
            );
        }

        return (members.ToEquatableArray(), fields.ToEquatableArray());
    }

    Value ValueOf(Parameter parameter, Shape shape, Site site)
    {
        var value = types.Plan(shape, site) with { ReadOnly = false, WriteOnly = false, Xml = null };
        var isDocument = parameter.Encoding.ContentTypes is [var type, ..] && MediaKinds.Of(type) is MediaKind.Json or MediaKind.Xml;
        // With no type to convert to, a parameter is the text that it is sent as.
        if (
            value.Kind == Kind.File
            || (value is { Kind: Kind.Any, IsCustom: false, Rule: null } && !isDocument && parameter.Encoding.Style != Style.DeepObject)
        )
            return Value.Text;
        if (value.IsFiles)
            return types.List(shape, site, Value.Text);
        return parameter.In == Location.Path ? value with { Nullable = false } : value;
    }
}
