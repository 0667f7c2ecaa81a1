namespace MultipartGen.Schema;

/// <summary>RFC 3986. <see cref="Uri"/> mends what it is given, and takes a file's path for an absolute address.</summary>
static class UriSyntax
{
    const string Plain = AddressSyntax.LettersAndDigits + "-._~!$&'()*+,;=";

    static readonly SearchValues<byte> SchemeBytes = AddressSyntax.Bytes(AddressSyntax.LettersAndDigits + "+-."),
        HostBytes = AddressSyntax.Bytes(Plain),
        UserBytes = AddressSyntax.Bytes(Plain + ":"),
        PathBytes = AddressSyntax.Bytes(Plain + ":@/?");

    public static bool IsUri(ReadOnlySpan<byte> text)
    {
        var colon = text.IndexOf((byte)':');
        var hasScheme = colon > 0 && char.IsAsciiLetter((char)text[0]) && !text[..colon].ContainsAnyExcept(SchemeBytes);
        return hasScheme && IsRest(text[(colon + 1)..]);
    }

    public static bool IsReference(ReadOnlySpan<byte> text)
    {
        // A colon in the first segment ends a scheme.
        var first = text.IndexOfAny(":/?#"u8);
        return first >= 0 && text[first] == ':' ? IsUri(text) : IsRest(text);
    }

    /// <summary>All that follows the scheme.</summary>
    static bool IsRest(ReadOnlySpan<byte> text)
    {
        if (text.StartsWith("//"u8))
        {
            text = text[2..];
            var end = text.IndexOfAny("/?#"u8) is >= 0 and var found ? found : text.Length;
            if (!IsAuthority(text[..end]))
                return false;
            text = text[end..];
        }

        var hash = text.IndexOf((byte)'#');
        return IsMadeOf(text[..Math.Max(hash, 0)], PathBytes) && IsMadeOf(text[(hash + 1)..], PathBytes);
    }

    static bool IsAuthority(ReadOnlySpan<byte> text)
    {
        var at = text.IndexOf((byte)'@');
        if (!IsMadeOf(text[..Math.Max(at, 0)], UserBytes))
            return false;
        var host = text[(at + 1)..];
        var colon = host.LastIndexOf((byte)':');
        if (colon >= 0 && !host[(colon + 1)..].ContainsAnyExceptInRange((byte)'0', (byte)'9'))
            host = host[..colon];
        if (host is [(byte)'[', .. var literal, (byte)']'])
            return AddressSyntax.IsIPv6(literal) || IsFutureAddress(literal);
        return IsMadeOf(host, HostBytes);
    }

    static bool IsFutureAddress(ReadOnlySpan<byte> text)
    {
        var dot = text.IndexOf((byte)'.');
        if (dot < 2 || dot == text.Length - 1 || text[0] is not ((byte)'v' or (byte)'V'))
            return false;
        foreach (var digit in text[1..dot])
            if (!char.IsAsciiHexDigit((char)digit))
                return false;
        return !text[dot..].ContainsAnyExcept(UserBytes);
    }

    /// <summary>Whether it holds only these bytes and percent escapes.</summary>
    static bool IsMadeOf(ReadOnlySpan<byte> text, SearchValues<byte> allowed)
    {
        while (text.IndexOfAnyExcept(allowed) is >= 0 and var at)
        {
            if (text[at] != '%' || !Utf8Text.TryReadHex(text[(at + 1)..], out _))
                return false;
            text = text[(at + 3)..];
        }

        return true;
    }
}
