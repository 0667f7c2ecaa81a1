namespace MultipartGen.Core;

/// <summary>Makes one well-formed media type (RFC 9110, 8.3.1) of what a sender wrote. Given a list, a browser obeys the last.</summary>
static class MediaTypeSyntax
{
    static readonly SearchValues<char> TokenCharacters = SearchValues.Create(
        "!#$%&'*+-.^_`|~0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    );

    /// <summary>Whether text is a type and a subtype, and nothing else.</summary>
    public static bool IsEssence(ReadOnlySpan<char> text)
    {
        var slash = text.IndexOf('/');
        return slash >= 0 && IsToken(text[..slash]) && IsToken(text[(slash + 1)..]);
    }

    /// <summary>The type with its parameters up to the first that cannot be read. Null when it does not begin with a type.</summary>
    public static string? One(string? text)
    {
        if (text is null || IsEssence(text))
            return text;
        var essence = MediaTypes.Essence(text);
        if (!IsEssence(essence))
            return null;

        var kept = new StringBuilder().Append(essence);
        var rest = text.AsSpan().Trim()[essence.Length..];
        while (TryTakeParameter(ref rest, kept)) { }
        return kept.ToString();
    }

    public static bool IsToken(ReadOnlySpan<char> text) => !text.IsEmpty && !text.ContainsAnyExcept(TokenCharacters);

    static bool TryTakeParameter(ref ReadOnlySpan<char> rest, StringBuilder kept)
    {
        var start = rest.IndexOfAnyExcept(';', ' ', '\t');
        var equals = rest.IndexOf('=');
        if (start < 0 || equals < start || !rest[..start].Contains(';') || !IsToken(rest[start..equals]))
            return false;
        var afterName = rest[(equals + 1)..];
        var isQuoted = afterName is ['"', ..];
        var length = isQuoted ? QuotedLength(afterName) : BareLength(afterName);
        var value = afterName[..length].TrimEnd();
        if (value.IsEmpty || value.ContainsAnyInRange('\0', '\u001f') || (!isQuoted && value.ContainsAny('"', '\\')))
            return false;

        kept.Append(rest[..(equals + 1)]);
        // Senders often leave out the quotes, as in type=application/xml.
        if (isQuoted || IsToken(value))
            kept.Append(value);
        else
            kept.Append('"').Append(value).Append('"');
        rest = afterName[length..];
        return true;
    }

    static int BareLength(ReadOnlySpan<char> text) => text.IndexOfAny(';', ',') is >= 0 and var end ? end : text.Length;

    /// <summary>Zero when the closing quote is missing.</summary>
    static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var at = 1; at < text.Length; at++)
        {
            if (text[at] == '"')
                return at + 1;
            if (text[at] == '\\')
                at++;
        }

        return 0;
    }
}
