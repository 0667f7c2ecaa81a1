using System.Text.RegularExpressions;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.Documents;

namespace MultipartGen.Generator.OpenApi;

/// <summary>Makes a path template and its declared parameters agree.</summary>
internal static class PathParameters
{
    static readonly Regex Placeholder = new(@"\{([^/}]*)\}");

    /// <summary>Changes the parameters in place, and gives the path to use.</summary>
    public static string Reconcile(string path, List<Parameter> parameters, Node operation, Reading reading)
    {
        var end = path.IndexOfAny(['?', '#']);
        var route = end < 0 ? path : path.Substring(0, end).TrimEnd('{');
        var named = Placeholder.Matches(route).Cast<Match>().Select(match => match.Groups[1].Value).Distinct().ToList();
        if (end >= 0 && path[end] == '?')
            path = route + MoveQuery(path.Substring(end + 1), parameters, named, operation, reading);

        foreach (var name in named.Where(name => !parameters.Exists(parameter => parameter.In == Location.Path && parameter.Name == name)))
        {
            var near = parameters.FindIndex(parameter =>
                parameter.In == Location.Path
                && !named.Contains(parameter.Name)
                && parameter.Name.Equals(name.Trim('+', '*', '.'), StringComparison.OrdinalIgnoreCase)
            );
            reading.Report(
                Problems.PathParameter,
                operation,
                $"The path parameter '{name}' is not declared, so it is {(near < 0 ? "a string" : $"taken for '{parameters[near].Name}'")}. Declare it under that name."
            );
            if (near >= 0)
                parameters[near] = parameters[near] with { Name = name };
            else
                parameters.Add(
                    new(
                        name,
                        Location.Path,
                        true,
                        SchemaReader.Implied(operation, JsonTypes.String),
                        new(name, operation.Position) { Style = Style.Simple },
                        operation.Position
                    )
                );
        }

        for (var index = parameters.Count - 1; index >= 0; index--)
        {
            if (parameters[index] is not { In: Location.Path } parameter)
                continue;
            if (named.Contains(parameter.Name))
            {
                parameters[index] = WithLabel(parameter, reading) with { Required = true };
                continue;
            }

            reading.Problems.Add(
                Problems.PathParameter,
                parameter.At,
                $"The parameter '{parameter.Name}' is not in the path {path}, so it is ignored. Add {{{parameter.Name}}} to the path, or remove it."
            );
            parameters.RemoveAt(index);
        }

        return path;
    }

    /// <summary>In a URI template, <c>{.format}</c> stands for a dot and the value.</summary>
    static Parameter WithLabel(Parameter parameter, Reading reading)
    {
        if (parameter is not { Name: ['.', _, ..], Encoding.Style: Style.Simple })
            return parameter;
        reading.Problems.Add(
            Problems.Reinterpreted,
            parameter.At,
            $"{{{parameter.Name}}} is read as a dot and then the value. Take the dot out of the name, and give it 'style: label'."
        );
        return parameter with { Encoding = parameter.Encoding with { Style = Style.Label } };
    }

    /// <summary>Turns <c>?key={name}</c> into a query parameter, and gives what is left of the query.</summary>
    static string MoveQuery(string query, List<Parameter> parameters, List<string> named, Node operation, Reading reading)
    {
        var kept = new List<string>();
        foreach (var pair in query.Split('&'))
        {
            var key = pair.Split('=')[0];
            var name = Placeholder.Match(pair).Groups[1].Value;
            var index = parameters.FindIndex(parameter => parameter.In == Location.Path && parameter.Name == name && !named.Contains(name));
            var isDeclared = parameters.Exists(parameter => parameter.In == Location.Query && parameter.Name == key);
            if (index >= 0 && !isDeclared)
                parameters[index] = parameters[index] with
                {
                    Name = key,
                    In = Location.Query,
                    Encoding = parameters[index].Encoding with { Style = Style.Form },
                };
            else if (!isDeclared && pair.IndexOfAny(['{', '}']) < 0)
                kept.Add(pair);
        }

        reading.Report(
            Problems.PathParameter,
            operation,
            "A path cannot hold a query. The client sends it, but the server routes by the path alone. Declare it as query parameters."
        );
        return kept.Count == 0 ? "" : "?" + string.Join("&", kept);
    }
}
