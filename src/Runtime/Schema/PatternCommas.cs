using System.Text.RegularExpressions;

namespace MultipartGen.Schema;

/// <summary>Finds whether a pattern leaves no room for a comma: it is anchored at both ends, and nothing between matches one.</summary>
static class PatternCommas
{
    static readonly Regex Tokens = new(
        """
        \[(?:\\.|[^\]\\])*\]                                  # a class
        | \\[pPu]\{[^}]*\} | \\u.{4} | \\x.. | \\0\d* | \\.   # an escape
        | \{\d+(?:,\d*)?\}                                    # a count
        | \(\?<?[=!] | \(\?<\w+> | \(\?:                      # the start of a group
        | .
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline
    );

    /// <summary>False where it is in any doubt.</summary>
    public static bool AreExcluded(string pattern)
    {
        var alternative = new List<string>();
        // For each group that is open, whether it only looks ahead or behind, and so takes no text.
        var groups = new Stack<bool>();
        foreach (Match match in Tokens.Matches(pattern))
        {
            var token = match.Value;
            if (token == "|" && groups.Count == 0)
            {
                if (!IsAnchored(alternative))
                    return false;
                alternative.Clear();
                continue;
            }

            alternative.Add(token);
            if (token[0] == '(')
                groups.Push(token[^1] is '=' or '!' || (groups.TryPeek(out var outer) && outer));
            else if (token == ")")
                groups.TryPop(out _);
            else if (!(groups.TryPeek(out var onlyLooks) && onlyLooks) && MayMatchComma(token))
                return false;
        }

        return IsAnchored(alternative);
    }

    static bool IsAnchored(List<string> tokens) => tokens is ["^" or @"\A", not ("?" or "*" or ['{', ..]), ..] and [.., "$" or @"\z"];

    static bool MayMatchComma(string token) =>
        token switch
        {
            "," or "." => true,
            // A back reference may repeat what a lookahead saw.
            ['\\', (>= '1' and <= '9') or 'k'] => true,
            ['\\' or '[', _, ..] => Regex.Match(",", EcmaPattern.Translate(token)).Length > 0,
            _ => false,
        };
}
