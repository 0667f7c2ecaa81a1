using System.Globalization;
using MultipartGen.Generator.Diagnostics;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>Something that asks for a name, as the second edition knows it when the name is contested.</summary>
/// <param name="Rank">Of two that ask together, the one whose rank sorts first gets the name.</param>
/// <param name="At">Where it stands.</param>
/// <param name="Others">Names from its context, the best first.</param>
internal sealed record Claimant(string Rank, Position At, IReadOnlyList<string> Others)
{
    /// <summary>One that is told from its rivals by how its name is spelled. The plainest spelling comes first.</summary>
    public static Claimant OfText(string text, Position at, string prefix = "", string suffix = "")
    {
        var symbols = text.Count(letter => !char.IsLetterOrDigit(letter));
        var rank = symbols.ToString("D4", CultureInfo.InvariantCulture) + text;
        return new(rank, at, [prefix + Identifiers.Spelled(text) + suffix, prefix + Identifiers.Member(text) + CaseOf(text) + suffix]);
    }

    static string CaseOf(string text)
    {
        if (!text.Any(char.IsLower))
            return "Uppercase";
        return text.Any(char.IsUpper) ? "MixedCase" : "Lowercase";
    }
}
