using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Reports values that differ in the spec, but are sent alike.</summary>
internal sealed class AmbiguityChecks(Shapes shapes, Classifier classifier, ProblemList problems)
{
    /// <summary>An exploded object's members stand among the parameters, under their own names.</summary>
    public void Report(IReadOnlyList<Parameter> parameters)
    {
        var spread = parameters.Where(Spreads).ToList();
        if (spread.Count == 0)
            return;
        var owners = new Dictionary<(Location, string), Parameter>();
        foreach (var parameter in parameters.Where(parameter => !Spreads(parameter)))
            owners[(parameter.In, parameter.Name)] = parameter;
        foreach (var parameter in spread)
        {
            foreach (var member in shapes.Of(parameter.Schema).Properties())
            {
                if (owners.TryGetValue((parameter.In, member.Name), out var owner))
                    ReportShared(member.Name, parameter, owner);
                else
                    owners[(parameter.In, member.Name)] = parameter;
            }
        }
    }

    /// <summary>A message cannot carry */* as its type, so it takes its format's usual one.</summary>
    public void Report(IReadOnlyList<Content> contents, List<BodyPlan> bodies)
    {
        if (
            bodies.Find(body => MediaKinds.Of(body.MediaType) == MediaKind.Anything)
            is not { Format: BodyFormat.Json or BodyFormat.Text } any
        )
            return;
        var sentAs = any.Format == BodyFormat.Json ? "application/json" : "text/plain";
        if (!bodies.Exists(other => MediaKinds.Essence(other.MediaType) == sentAs && other.Value.Type.Erased != any.Value.Type.Erased))
            return;
        problems.Add(
            Problems.Ambiguous,
            contents.First(content => content.MediaType == any.MediaType).At,
            $"A body of */* is sent as {sentAs}, which has another schema here, so it is read by that one. Name its real media type, or remove it."
        );
    }

    void ReportShared(string member, Parameter parameter, Parameter owner) =>
        problems.Add(
            Problems.Ambiguous,
            parameter.At,
            $"The member '{member}' of '{parameter.Name}' is sent under its own name, which the parameter '{owner.Name}' also uses, so only one of them gets it. Rename one, or use 'style: deepObject'."
        );

    bool Spreads(Parameter parameter) =>
        parameter.In is Location.Query or Location.Cookie
        && parameter.Encoding is { Explode: true, Style: Style.Form or Style.Cookie, ContentTypes.Count: 0 }
        && classifier.KindOf(parameter.Schema) == Kind.Object;
}
