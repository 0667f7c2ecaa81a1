using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Reports values that differ in the spec, but are sent alike.</summary>
internal static class AmbiguityChecks
{
    /// <summary>An exploded object's members stand among the parameters, under their own names.</summary>
    public static void Report(IReadOnlyList<Parameter> parameters, TypePlanner types)
    {
        var spread = parameters.Where(parameter => Spreads(parameter, types)).ToList();
        if (spread.Count == 0)
            return;
        var owners = new Dictionary<(Location, string), Parameter>();
        foreach (var parameter in parameters.Where(parameter => !Spreads(parameter, types)))
            owners[(parameter.In, parameter.Name)] = parameter;
        foreach (var parameter in spread)
        {
            foreach (var member in types.Shapes.Of(parameter.Schema).Properties())
            {
                if (owners.TryGetValue((parameter.In, member.Name), out var owner))
                    types.Problems.Add(
                        Problems.Ambiguous,
                        parameter.At,
                        $"The member '{member.Name}' of '{parameter.Name}' is sent under its own name, which the parameter '{owner.Name}' also uses, so only one of them gets it. Rename one, or use 'style: deepObject'."
                    );
                else
                    owners[(parameter.In, member.Name)] = parameter;
            }
        }
    }

    /// <summary>A message cannot carry */* as its type, so it takes its format's usual one.</summary>
    public static void Report(IReadOnlyList<Content> contents, List<Body> bodies, TypePlanner types)
    {
        if (bodies.Find(body => MediaKinds.Of(body.MediaType) == MediaKind.Anything) is not { Format: "Json" or "Text" } any)
            return;
        var sentAs = any.Format == "Json" ? "application/json" : "text/plain";
        if (bodies.Exists(other => MediaKinds.Essence(other.MediaType) == sentAs && other.Value.Type != any.Value.Type))
            types.Problems.Add(
                Problems.Ambiguous,
                contents.First(content => content.MediaType == any.MediaType).At,
                $"A body of */* is sent as {sentAs}, which has another schema here, so it is read by that one. Name its real media type, or remove it."
            );
    }

    static bool Spreads(Parameter parameter, TypePlanner types) =>
        parameter
            is
        {
            In: Location.Query or Location.Cookie,
            Encoding: { Explode: true, Style: Style.Form or Style.Cookie, ContentTypes.Count: 0 }
        }
        && types.Classifier.KindOf(parameter.Schema) == Kind.Object;
}
