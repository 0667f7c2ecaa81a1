using System.Runtime.CompilerServices;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Documents;

/// <summary>
/// Hides from SharpYaml, a YAML 1.1 parser, the valid YAML 1.2 that it refuses or misreads. Characters are swapped
/// one for one, so positions hold.
/// </summary>
internal static class YamlMask
{
    // Unicode reserves these for a program's own use. Each stands for the character of Hidden at its index.
    const char FirstMask = '\uFDE1';
    const string Hidden = ":?\t\u0085\u2028\u2029";

    static readonly char[] Masks = [.. Hidden.Select(MaskOf)];

    public static string Apply(string text)
    {
        // Without a final line break, SharpYaml ends a block scalar with a NUL.
        var masked = (text is [.., '\n'] ? text : text + '\n').ToCharArray();
        HideText(masked);
        if (text.Contains('\t'))
            MendTabs(text, masked);

        var directive = text.IndexOf("%YAML 1.2", StringComparison.Ordinal);
        if (directive == 0 || (directive > 0 && text[directive - 1] == '\n'))
            "%YAML 1.1".CopyTo(0, masked, directive, "%YAML 1.1".Length);
        return new string(masked);
    }

    public static string Remove(string scalar) =>
        scalar.IndexOfAny(Masks) < 0 ? scalar : Hidden.Aggregate(scalar, (text, hidden) => text.Replace(MaskOf(hidden), hidden));

    // YAML 1.1 takes ':' and '?' for syntax in [https://a/?b], and three more characters for line breaks.
    [MethodImpl(Jit.OptimizeAtOnce)]
    static void HideText(char[] text)
    {
        for (var i = 0; i < text.Length - 1; i++)
        {
            var before = i == 0 ? '\n' : text[i - 1];
            var isText = text[i] switch
            {
                ':' => !IsBlank(text[i + 1]) && text[i + 1] is not (',' or ']' or '}') && before is not ('"' or '\'') && !IsInTag(text, i),
                '?' => !IsBlank(text[i + 1]) || !(IsBlank(before) || before is '[' or '{' or ','),
                '\u0085' or '\u2028' or '\u2029' => true,
                _ => false,
            };
            if (isText)
                text[i] = MaskOf(text[i]);
        }
    }

    // The two colons of "tag:yaml.org,2002:str".
    static bool IsInTag(char[] text, int colon) =>
        text.AsSpan(colon).StartsWith(":yaml.org,".AsSpan()) || text.AsSpan(0, colon).EndsWith("yaml.org,2002".AsSpan());

    // SharpYaml takes these for indentation: a tab that starts a block scalar, or stands on a blank line, or before a comment.
    static void MendTabs(string text, char[] masked)
    {
        int? headerIndent = null;
        var blockIndent = int.MaxValue;
        var next = 0;
        foreach (var line in text.Split('\n'))
        {
            var start = next;
            next += line.Length + 1;
            var indent = line.Length - line.TrimStart(' ').Length;
            if (indent == line.Length || indent >= blockIndent)
                continue;

            var content = line.TrimStart(' ', '\t');
            if (indent > headerIndent)
            {
                blockIndent = indent;
                headerIndent = null;
                if (line[indent] == '\t')
                    masked[start + indent] = MaskOf('\t');
            }
            else if (content is "" or ['#', ..])
            {
                masked.AsSpan(start, line.Length - content.Length).Fill(' ');
            }
            else
            {
                blockIndent = int.MaxValue;
                headerIndent = OpensBlockScalar(line) ? indent : null;
                if (content is ['-', '\t', ..])
                    masked[start + line.Length - content.Length + 1] = ' ';
            }
        }
    }

    static bool OpensBlockScalar(string line)
    {
        var comment = line.IndexOf(" #", StringComparison.Ordinal);
        return (comment < 0 ? line : line[..comment]).TrimEnd().TrimEnd('+', '-') is [.., ' ' or '\t', '|' or '>'];
    }

    static bool IsBlank(char character) => character is ' ' or '\t' or '\n';

    static char MaskOf(char hidden) => (char)(FirstMask + Hidden.IndexOf(hidden));
}
