namespace MultipartGen.Schema;

/// <summary>Says what is wrong with text that is not JSON. It never quotes the text, which may hold secrets.</summary>
static class JsonSyntax
{
    static readonly string[] ForeignWords = ["NaN", "Infinity", "-Infinity", "undefined", "None", "True", "False"];

    /// <summary>Reads the text again, since an exception does not tell excess depth from bad syntax, and may count from a rule's value.</summary>
    public static string WhyUnreadable(ReadOnlySpan<byte> json, string expected, int maxDepth)
    {
        var reader = new Utf8JsonReader(json, new JsonReaderOptions { MaxDepth = maxDepth + 1 });
        var open = new Stack<JsonTokenType>();
        var last = JsonTokenType.None;
        var end = 0;
        try
        {
            while (reader.Read())
            {
                last = reader.TokenType;
                end = (int)reader.BytesConsumed;
                if (last is JsonTokenType.StartObject or JsonTokenType.StartArray)
                    open.Push(last);
                if (last is JsonTokenType.EndObject or JsonTokenType.EndArray)
                    open.Pop();
                if (open.Count > maxDepth)
                    return FormattableString.Invariant($"The JSON is nested deeper than {maxDepth} levels (MaxDepth).");
            }

            return $"Expected {expected} as JSON.";
        }
        catch (JsonException exception)
        {
            var cause = Cause(json[end..], last, open.Count > 0 ? open.Peek() : JsonTokenType.None);
            return FormattableString.Invariant(
                $"Expected {expected} as JSON, but the text is not valid JSON at line {exception.LineNumber + 1}, byte {exception.BytePositionInLine + 1}: {cause}."
            );
        }
    }

    /// <param name="rest">What follows the last good token.</param>
    /// <param name="last">That token.</param>
    /// <param name="container">What it is in.</param>
    static string Cause(ReadOnlySpan<byte> rest, JsonTokenType last, JsonTokenType container)
    {
        var followsValue =
            last is not (JsonTokenType.None or JsonTokenType.StartObject or JsonTokenType.StartArray or JsonTokenType.PropertyName);
        rest = Utf8Text.Trim(rest);
        var followsComma = followsValue && rest is [(byte)',', ..];
        if (followsComma)
            rest = Utf8Text.Trim(rest[1..]);
        if (rest is [(byte)'/', (byte)'/' or (byte)'*', ..] or [(byte)'#', ..])
            return "JSON has no comments";
        if (followsValue && container == JsonTokenType.None)
            return "more text follows the value";
        if (rest.IsEmpty)
            return "it ends too early";
        if (rest[0] is (byte)'}' or (byte)']')
            return AtBracket(followsComma, last);
        if (followsValue && !followsComma)
            return "expected a comma or a closing bracket";
        return AtToken(rest, isName: container == JsonTokenType.StartObject && last != JsonTokenType.PropertyName);
    }

    static string AtBracket(bool followsComma, JsonTokenType last)
    {
        if (followsComma)
            return "a comma must not follow the last member or item";
        return last == JsonTokenType.PropertyName ? "a member has no value" : "a bracket closes what is not open";
    }

    static string AtToken(ReadOnlySpan<byte> token, bool isName)
    {
        if (token[0] == '\'' || token.StartsWith("\u201C"u8))
            return "a string needs straight double quotes";
        if (token[0] == '"')
            return InString(token, isName);
        if (token[0] == ',')
            return "a comma follows no value";
        if (isName)
            return "a member's name needs double quotes";
        foreach (var word in ForeignWords)
            if (token.StartsWith(Encoding.ASCII.GetBytes(word)))
                return $"JSON has no {word}";
        return char.IsAsciiDigit((char)token[0]) || token[0] is (byte)'-' or (byte)'+' or (byte)'.'
            ? "a number is malformed or cut short"
            : "expected a value, and a string needs double quotes";
    }

    static string InString(ReadOnlySpan<byte> token, bool isName)
    {
        for (var at = 1; at < token.Length; at++)
        {
            if (token[at] < ' ')
                return "a string holds a line break or another control character that is not escaped";
            if (token[at] == '"')
                return isName ? "expected a colon after a member's name" : "a string is malformed";
            if (token[at] == '\\' && !IsEscape(token[++at..]))
                return "a backslash in a string begins no escape";
        }

        return "a string has no closing quote";
    }

    static bool IsEscape(ReadOnlySpan<byte> text)
    {
        if (text is [(byte)'u', .. var digits])
            return Utf8Text.TryReadHex(digits, out _) && Utf8Text.TryReadHex(digits[2..], out _);
        return !text.IsEmpty && "\"\\/bfnrt"u8.Contains(text[0]);
    }
}
