using System.Text.RegularExpressions;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;
using MultipartGen.Generator.Planning.Analysis;
using MultipartGen.Generator.Planning.Plans;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>Reports the paths that a client can send, but a server cannot route or take apart.</summary>
internal sealed class RouteChecks(Shapes shapes, Classifier classifier, ProblemList problems)
{
    public void Report(Operation operation)
    {
        var route = operation.Path.Split('?', '#')[0];
        if (route.Contains("//"))
            problems.Add(
                Problems.Reinterpreted,
                operation.At,
                $"A server cannot route the empty segment in {route}, so it serves {Regex.Replace(route, "/+", "/")}. Remove the extra slash."
            );
        foreach (var parameter in operation.Parameters)
        {
            if (parameter.In == Location.Path && route.Contains($"}}{{{parameter.Name}}}") && !MarksItsStart(parameter))
                problems.Add(
                    Problems.PathParameter,
                    parameter.At,
                    $"A server cannot tell where '{parameter.Name}' begins in {route}, and refuses such requests. Put a separator before it, or make it an enum of strings."
                );
        }
    }

    bool MarksItsStart(Parameter parameter) =>
        parameter.Encoding.Style is Style.Label or Style.Matrix
        || (classifier.KindOf(parameter.Schema) == Kind.Enum && shapes.Of(parameter.Schema).DeclaredTypes != JsonTypes.Integer);
}
