using Microsoft.Net.Http.Headers;

namespace MultipartGen.Endpoints;

/// <summary>Reads the Accept header (RFC 9110, 12.5.1).</summary>
static class Negotiation
{
    /// <summary>The offered type that the caller likes best, the spec's order breaking ties. Null when it accepts none.</summary>
    public static string? Preferred(HttpRequest request, string[] offered)
    {
        if (!MediaTypeHeaderValue.TryParseList(request.Headers.Accept, out var ranges) || ranges.Count == 0)
            return offered[0];
        return offered
            .Select(type => (Type: type, Liking: Liking(ranges, type)))
            .Where(offer => offer.Liking.Quality > 0)
            .OrderByDescending(offer => offer.Liking)
            .FirstOrDefault()
            .Type;
    }

    // The most specific range decides, so that "*/*, text/html;q=0" rules HTML out.
    static (double Quality, int Fit) Liking(IList<MediaTypeHeaderValue> ranges, string type) =>
        ranges
            .Select(range =>
                (Quality: range.Quality ?? 1, Fit: Math.Max(MediaTypes.Fit(range.MediaType, type), MediaTypes.Fit(type, range.MediaType)))
            )
            .Where(match => match.Fit > 0)
            .OrderByDescending(match => match.Fit)
            .FirstOrDefault();
}
