using System.Text.RegularExpressions;
using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning;

/// <summary>
/// ASP.NET Core answers 500 when two routes fit a request equally well, as /{name}.json and /{name}.{ext} can.
/// This gives the later of such routes a higher order, and every vaguer route that overlaps it one at least as high.
/// </summary>
internal static class RouteOrder
{
    static readonly Regex Parameters = new(@"(\{[^/}]*\})+");

    sealed class Route(Operation operation, string path, int index)
    {
        public Operation Operation => operation;
        public int Index => index;
        public string[] Segments { get; } =
            Parameters.Replace(path.Split('?', '#')[0], "{}").ToUpperInvariant().Split(['/'], StringSplitOptions.RemoveEmptyEntries);

        /// <summary>Routing's precedence: a literal, then a mixed segment, then a parameter.</summary>
        public string Rank =>
            field ??= string.Concat(
                Segments.Select(segment =>
                    segment == "{}" ? '3'
                    : segment.Contains("{}") ? '2'
                    : '1'
                )
            );

        /// <summary>Routes that tie have the same key.</summary>
        public string Key =>
            field ??= string.Join("/", Segments.Select(segment => segment == "{}" || !segment.Contains("{}") ? segment : "{*}"));
        public int Order { get; set; }
    }

    public static int[] Of(IReadOnlyList<(Operation Operation, string Path)> operations, bool reportsShadows, ProblemList problems)
    {
        var routes = operations.Select((item, index) => new Route(item.Operation, item.Path, index)).ToList();
        foreach (var group in routes.GroupBy(route => (route.Operation.Method.ToUpperInvariant(), route.Segments.Length)))
        {
            var sorted = group
                .OrderBy(route => route.Rank, StringComparer.Ordinal)
                .ThenByDescending(route => route.Segments.Sum(segment => segment.Replace("{}", "").Length))
                .ThenBy(route => route.Operation.Path.Contains('?'));
            var (tied, delayed, first) = (
                new Dictionary<string, Route>(),
                new Dictionary<string, Route>(),
                new Dictionary<string, Route>()
            );
            foreach (var route in sorted)
            {
                route.Order = delayed
                    .Values.Where(other => Overlap(other, route))
                    .Select(other => other.Order)
                    .Append(tied.TryGetValue(route.Key, out var rival) ? rival.Order + 1 : 0)
                    .Max();
                tied[route.Key] = route;
                if (route.Order > 0)
                    delayed[route.Key] = route;
                var shape = string.Join("/", route.Segments);
                if (!first.TryGetValue(shape, out var winner))
                    first[shape] = route;
                else if (reportsShadows)
                    problems.Add(
                        Problems.ShadowedRoute,
                        route.Operation.At,
                        $"A server cannot tell {route.Operation.Path} from {winner.Operation.Path}, which gets all their {route.Operation.Method} requests. Change one path."
                    );
            }
        }

        return [.. routes.Select(route => route.Order)];
    }

    static bool Overlap(Route one, Route other) =>
        one.Segments.Zip(other.Segments, (left, right) => left == right || left.Contains("{}") || right.Contains("{}")).All(fits => fits);
}
