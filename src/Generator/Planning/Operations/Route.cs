using System.Text.RegularExpressions;
using MultipartGen.Generator.OpenApi;

namespace MultipartGen.Generator.Planning.Operations;

/// <summary>An operation's path as routing sees it: in one case, and with no names for its parameters.</summary>
internal sealed class Route(NamedOperation named)
{
    const string Hole = "{}";

    static readonly Regex Parameters = new(@"(\{[^/}]*\})+");

    public Operation Operation => named.Operation;

    public string[] Segments { get; } =
        Parameters.Replace(named.Path.Split('?', '#')[0], Hole).ToUpperInvariant().Split(['/'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Routing's precedence, lowest first: a literal, then a mixed segment, then a parameter.</summary>
    public string Rank => field ??= string.Concat(Segments.Select(RankOf));

    /// <summary>Routes that tie have the same key.</summary>
    public string Key =>
        field ??= string.Join("/", Segments.Select(segment => segment == Hole || !segment.Contains(Hole) ? segment : "{*}"));

    public int LiteralLength => Segments.Sum(segment => segment.Replace(Hole, "").Length);

    public int Order { get; set; }

    public bool Overlaps(Route other) =>
        Segments.Zip(other.Segments, (left, right) => left == right || left.Contains(Hole) || right.Contains(Hole)).All(fits => fits);

    static char RankOf(string segment)
    {
        if (segment == Hole)
            return '3';
        return segment.Contains(Hole) ? '2' : '1';
    }
}
