using System.Text.RegularExpressions;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>Reports the paths that a client can send, but a server cannot route or take apart.</summary>
internal static class RouteChecks
{
    public static void Report(Operation operation, TypePlanner types)
    {
        var route = operation.Path.Split('?', '#')[0];
        if (route.Contains("//"))
            types.Problems.Add(
                Problems.Reinterpreted,
                operation.At,
                $"A server cannot route the empty segment in {route}, so it serves {Regex.Replace(route, "/+", "/")}. Remove the extra slash."
            );
        foreach (var parameter in operation.Parameters)
        {
            if (parameter.In == Location.Path && route.Contains($"}}{{{parameter.Name}}}") && !MarksItsStart(parameter, types))
                types.Problems.Add(
                    Problems.PathParameter,
                    parameter.At,
                    $"A server cannot tell where '{parameter.Name}' begins in {route}, and refuses such requests. Put a separator before it, or make it an enum of strings."
                );
        }
    }

    static bool MarksItsStart(Parameter parameter, TypePlanner types) =>
        parameter.Encoding.Style is Style.Label or Style.Matrix
        || (types.Classifier.KindOf(parameter.Schema) == Kind.Enum && types.Shapes.Of(parameter.Schema).DeclaredTypes != JsonTypes.Integer);
}
