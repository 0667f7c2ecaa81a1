using MultipartGen.Generator.Diagnostics;
using SharpYaml;

namespace MultipartGen.Generator.Documents;

/// <summary>Turns SharpYaml's account of its own state into a place and a remedy.</summary>
internal static class YamlErrors
{
    static readonly (string Symptom, string Advice)[] Remedies =
    [
        (
            "Mapping values are not allowed",
            "this ':' cannot start a value here. Check the indentation, or put quotes around text that contains ': '."
        ),
        (
            "did not find expected key",
            "expected a key. Check that this line is indented like its siblings, and that no text follows a closing quote."
        ),
        ("could not find expected ':'", "expected 'key: value'. Add the ': ', or indent text that continues the line above."),
        ("cannot start any token", "a value cannot start with this character. Put quotes around it."),
        ("unknown escape character", @"this string has an unknown escape sequence. Write a backslash as \\, or use single quotes."),
        ("unexpected end of stream", "this string has no closing quote."),
        ("unexpected ':'", "expected a space after ':'. If it is part of the text, put quotes around that."),
        (
            "anchor or alias",
            "name an anchor with ASCII letters, digits, '-' and '_' only, and put quotes around text that starts with '*' or '&'."
        ),
    ];

    /// <summary>Explains a failure that came after all before <paramref name="parsedUpTo"/> was read.</summary>
    public static DocumentException Explain(Exception failure, string text, int parsedUpTo)
    {
        // SharpYaml lets the framework's exceptions out for some numbers that are out of range.
        if (failure is not YamlException { Start.Index: var start, End.Index: var end })
            return At(NextToken(text, parsedUpTo), "this cannot be read. Check its escape sequences and tags.");
        if (end < text.Length && text[end] == '\t')
            return At(end, "a tab cannot indent a line. Use spaces.");

        if (text.IndexOf(":\u00A0", StringComparison.Ordinal) is >= 0 and var colon && colon <= end && LineBreaks(text, colon, end) <= 1)
            return At(colon + 1, "a no-break space cannot follow ':'. Use a plain space.");

        // The message starts with both of its positions, counted from zero.
        var message = failure.Message[(failure.Message.IndexOf("): ", StringComparison.Ordinal) + 3)..];
        var remedy = Array.Find(Remedies, remedy => message.Contains(remedy.Symptom));

        // A key without a colon is noticed only on a later line.
        return At(message.Contains("simple key") ? NextToken(text, parsedUpTo) : start, remedy.Advice ?? message);

        DocumentException At(int offset, string advice) => new(Problems.Syntax, Math.Min(offset, text.Length), $"Invalid YAML: {advice}");
    }

    static int LineBreaks(string text, int start, int end) => text.Take(end).Skip(start).Count(letter => letter == '\n');

    static int NextToken(string text, int index)
    {
        for (var inComment = false; index < text.Length; index++)
        {
            inComment = text[index] == '#' || (inComment && text[index] != '\n');
            if (!inComment && !char.IsWhiteSpace(text[index]))
                break;
        }

        return index;
    }
}
