using Microsoft.AspNetCore.Routing.Patterns;

namespace MultipartGen.Endpoints;

/// <summary>Turns path templates into routes. It builds patterns from parts, so no text of a spec is read as route syntax.</summary>
static class Routes
{
    public static RoutePattern Pattern(PathTemplate template)
    {
        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var segments = new List<RoutePatternPathSegment>();
        var text = new System.Text.StringBuilder();
        foreach (var tokens in template.Segments.Where(tokens => tokens.Length > 0))
        {
            text.Append('/');
            var parts = new List<RoutePatternPart>();
            foreach (var token in Merged(tokens))
            {
                var name = token.IsParameter
                    ? Unique(token.Text, used)
                    : token.Text.Replace("/", "%2F", StringComparison.Ordinal).Replace("?", "%3F", StringComparison.Ordinal);
                parts.Add(token.IsParameter ? RoutePatternFactory.ParameterPart(name) : RoutePatternFactory.LiteralPart(name));
                text.Append(token.IsParameter ? $"{{{name}}}" : name);
            }

            segments.Add(RoutePatternFactory.Segment(parts));
        }

        return RoutePatternFactory.Pattern(text.Length == 0 ? "/" : text.ToString(), segments);
    }

    /// <summary>Routing takes parameters with nothing between them as one.</summary>
    public static IEnumerable<PathTemplate.Token> Merged(PathTemplate.Token[] tokens) =>
        tokens.Where((token, index) => index == 0 || !token.IsParameter || !tokens[index - 1].IsParameter);

    /// <summary>The name under which routing keeps a parameter's value.</summary>
    public static string Unique(string name, HashSet<string> used)
    {
        var safe = name.Length == 0 ? "_" : string.Concat(name.Select(letter => letter is '/' or '{' or '}' or '?' or '*' ? '_' : letter));
        while (!used.Add(safe))
            safe += "_";
        return safe;
    }
}
