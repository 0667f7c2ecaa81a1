using MultipartGen.Generator.Diagnostics;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>
/// ASP.NET Core answers 500 when two routes fit a request equally well, as /{name}.json and /{name}.{ext} can.
/// This gives the later of such routes a higher order, and every vaguer route that overlaps it one at least as high.
/// </summary>
internal static class RouteOrder
{
    public static List<int> Of(List<NamedOperation> operations, bool reportsShadows, ProblemList problems)
    {
        var routes = operations.ConvertAll(named => new Route(named));
        foreach (var rivals in routes.GroupBy(route => (route.Operation.Method.ToUpperInvariant(), route.Segments.Length)))
        {
            var sorted = rivals
                .OrderBy(route => route.Rank, StringComparer.Ordinal)
                .ThenByDescending(route => route.LiteralLength)
                .ThenBy(route => route.Operation.Path.Contains('?'))
                .ToList();
            SetOrders(sorted);
            if (reportsShadows)
                ReportShadows(sorted, problems);
        }

        return routes.ConvertAll(route => route.Order);
    }

    static void SetOrders(List<Route> sorted)
    {
        var lastOfKey = new Dictionary<string, Route>();
        var delayed = new Dictionary<string, Route>();
        foreach (var route in sorted)
        {
            var afterTie = lastOfKey.TryGetValue(route.Key, out var rival) ? rival.Order + 1 : 0;
            route.Order = delayed.Values.Where(route.Overlaps).Select(other => other.Order).Append(afterTie).Max();
            lastOfKey[route.Key] = route;
            if (route.Order > 0)
                delayed[route.Key] = route;
        }
    }

    static void ReportShadows(List<Route> sorted, ProblemList problems)
    {
        var firstOfPath = new Dictionary<string, Operation>();
        foreach (var route in sorted)
        {
            var path = string.Join("/", route.Segments);
            var operation = route.Operation;
            if (firstOfPath.TryGetValue(path, out var winner))
                problems.Add(
                    Problems.ShadowedRoute,
                    operation.At,
                    $"A server cannot tell {operation.Path} from {winner.Path}, which gets all their {operation.Method} requests. Change one path."
                );
            else
                firstOfPath[path] = operation;
        }
    }
}
