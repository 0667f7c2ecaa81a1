using System.Text;
using Microsoft.AspNetCore.Http.Features;

namespace MultipartGen.Endpoints;

/// <summary>Finds the still escaped values of one template's parameters.</summary>
sealed class PathValues
{
    // Every ending up to this length is tried as an enum's value.
    const int LongestSuffix = 128;

    readonly Dictionary<string, Place> places = [];

    public PathValues(PathTemplate template, Field[] parameters)
    {
        var used = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var segments = Array.FindAll(template.Segments, tokens => tokens.Length > 0);
        for (var index = 0; index < segments.Length; index++)
            AddSegment(segments[index], segments.Length - index, parameters, used);
    }

    /// <summary>Where a parameter is: its route value, its segment counted from the end, and its place among parameters that touch.</summary>
    sealed record Place(string RouteKey, int FromEnd, List<string> Run, int InRun, Field? Field);

    public string? Find(HttpRequest request, string name)
    {
        if (!places.TryGetValue(name, out var place) || request.RouteValues[place.RouteKey] is not string routed)
            return null;
        var target = request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget ?? "";
        var queryStart = target.IndexOf('?', StringComparison.Ordinal);
        var path = queryStart < 0 ? target : target.AsSpan(0, queryStart);
        var value = path.IsEmpty || path.Contains('%') ? Escaped(path, place.FromEnd, routed) : routed;
        return place.Run.Count == 1 ? value : Share(value, place);
    }

    void AddSegment(PathTemplate.Token[] tokens, int fromEnd, Field[] parameters, HashSet<string> usedKeys)
    {
        var key = "";
        List<string> run = [];
        foreach (var token in tokens)
        {
            if (!token.IsParameter)
            {
                run = [];
                continue;
            }

            // Routing keeps parameters that touch as one value, under the name of the first.
            if (run.Count == 0)
                key = Routes.Unique(token.Text, usedKeys);
            var field = Array.Find(parameters, field => field.In == Location.Path && field.Name == token.Text);
            places.TryAdd(token.Text, new(key, fromEnd, run, run.Count, field));
            run.Add(token.Text);
        }
    }

    /// <summary>Finds the routed value in its segment of the raw path. After a rewrite it is not there, and is escaped again.</summary>
    static string Escaped(ReadOnlySpan<char> path, int fromEnd, string routed)
    {
        var segments = path.ToString().Split('/', StringSplitOptions.RemoveEmptyEntries);
        var raw = fromEnd <= segments.Length ? segments[^fromEnd] : "";
        var decoded = new StringBuilder();
        var offsets = new List<int>();
        for (var at = 0; at < raw.Length;)
        {
            var (text, length) = NextCharacter(raw, at);
            decoded.Append(text);
            offsets.AddRange(Enumerable.Repeat(at, text.Length));
            at += length;
        }

        offsets.Add(raw.Length);
        var start = decoded.ToString().IndexOf(routed, StringComparison.Ordinal);
        if (start >= 0)
            return raw[offsets[start]..offsets[start + routed.Length]];
        return routed.Replace("%", "%25", StringComparison.Ordinal).Replace("%252F", "%2F", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Decodes as the web server does: every valid escape but a slash's.</summary>
    static (string Text, int Length) NextCharacter(string raw, int at)
    {
        for (var length = 3; length <= 12 && at + length <= raw.Length && raw[at + length - 3] == '%'; length += 3)
        {
            var escaped = raw.Substring(at, length);
            var text = Uri.UnescapeDataString(escaped);
            if (text != escaped)
                return text.Length <= 2 && text != "/" ? (text, length) : ("%", 1);
        }

        return (raw[at].ToString(), 1);
    }

    /// <summary>Where the value of a parameter begins in text that ends with it, or -1.</summary>
    static int Start(string text, Field? field)
    {
        if (field?.Spelling?.Style == Style.Label)
            return text.LastIndexOf('.');
        if (field?.Spelling?.Style == Style.Matrix)
            return text.LastIndexOf($";{field.Name}=", StringComparison.Ordinal) is >= 0 and var named ? named : text.LastIndexOf(';');
        if (field?.Scalar is not { } scalar)
            return -1;
        for (var start = Math.Max(1, text.Length - LongestSuffix); start < text.Length; start++)
            if (scalar.Lists(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(text[start..]))))
                return start;
        return -1;
    }

    /// <summary>Parameters that touch, as in <c>{id}{format}</c>, part where a label, a matrix or an enum's value begins.</summary>
    string Share(string value, Place place)
    {
        for (var index = place.Run.Count - 1; index > 0; index--)
        {
            var start = Start(value, places[place.Run[index]].Field);
            if (start < 0)
                start = value.Length;
            if (index == place.InRun)
                return value[start..];
            value = value[..start];
        }

        return value;
    }
}
