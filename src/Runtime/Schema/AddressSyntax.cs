namespace MultipartGen.Schema;

/// <summary>Mail and network addresses, by their standards' grammars. The framework's parsers take much more, such as 0x7f.1.</summary>
static class AddressSyntax
{
    public const string LettersAndDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    const int LongestHostName = 253,
        LongestLabel = 63,
        GroupsInIPv6 = 8;

    static readonly SearchValues<byte> LabelBytes = Bytes(LettersAndDigits + "-"),
        AtomBytes = Bytes(LettersAndDigits + "!#$%&'*+-/=?^_`{|}~"),
        HexDigits = Bytes("0123456789ABCDEFabcdef");

    delegate bool PieceTest(ReadOnlySpan<byte> piece);

    public static SearchValues<byte> Bytes(string characters) => SearchValues.Create(Encoding.ASCII.GetBytes(characters));

    /// <summary>RFC 5321's Mailbox.</summary>
    public static bool IsEmail(ReadOnlySpan<byte> text)
    {
        var at = text.LastIndexOf((byte)'@');
        return at > 0 && IsLocalPart(text[..at]) && IsMailDomain(text[(at + 1)..]);
    }

    /// <summary>RFC 1123.</summary>
    public static bool IsHostName(ReadOnlySpan<byte> text) => text.Length <= LongestHostName && CountPieces(text, '.', IsLabel) > 0;

    /// <summary>Four decimal numbers. A leading zero is octal to some readers, so it is refused.</summary>
    public static bool IsIPv4(ReadOnlySpan<byte> text) => CountPieces(text, '.', IsOctet) == 4;

    /// <summary>RFC 4291, with no zone.</summary>
    public static bool IsIPv6(ReadOnlySpan<byte> text)
    {
        var gap = text.IndexOf("::"u8);
        if (gap < 0)
            return CountLastGroups(text) == GroupsInIPv6;
        var before = gap == 0 ? 0 : CountPieces(text[..gap], ':', IsGroup);
        var after = gap + 2 == text.Length ? 0 : CountLastGroups(text[(gap + 2)..]);
        return before >= 0 && after >= 0 && before + after < GroupsInIPv6;
    }

    /// <summary>The last two groups may be written as an IPv4 address.</summary>
    static int CountLastGroups(ReadOnlySpan<byte> text)
    {
        var colon = text.LastIndexOf((byte)':');
        if (!IsIPv4(text[(colon + 1)..]))
            return CountPieces(text, ':', IsGroup);
        var before = colon < 0 ? 0 : CountPieces(text[..colon], ':', IsGroup);
        return before < 0 ? -1 : before + 2;
    }

    /// <summary>Gives -1 when one of them fails the test.</summary>
    static int CountPieces(ReadOnlySpan<byte> text, char separator, PieceTest test)
    {
        var count = 1;
        for (; text.IndexOf((byte)separator) is >= 0 and var end; count++)
        {
            if (!test(text[..end]))
                return -1;
            text = text[(end + 1)..];
        }

        return test(text) ? count : -1;
    }

    static bool IsLocalPart(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'"', .. var quoted, (byte)'"'])
            return CountPieces(text, '.', atom => !atom.IsEmpty && !atom.ContainsAnyExcept(AtomBytes)) > 0;
        for (var at = 0; at < quoted.Length; at++)
            if (quoted[at] == '"' || (quoted[at] == '\\' && ++at == quoted.Length))
                return false;
        return !quoted.ContainsAnyExceptInRange((byte)' ', (byte)'~');
    }

    static bool IsMailDomain(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'[', .. var literal, (byte)']'])
            return IsHostName(text);
        var tag = "IPv6:"u8;
        var isTagged = literal.Length > tag.Length && Ascii.EqualsIgnoreCase(literal[..tag.Length], tag);
        return isTagged ? IsIPv6(literal[tag.Length..]) : IsIPv4(literal);
    }

    static bool IsLabel(ReadOnlySpan<byte> label) =>
        label.Length is > 0 and <= LongestLabel && label[0] != '-' && label[^1] != '-' && !label.ContainsAnyExcept(LabelBytes);

    static bool IsOctet(ReadOnlySpan<byte> digits) =>
        digits is not ([] or [(byte)'0', _, ..])
        && !digits.ContainsAnyExceptInRange((byte)'0', (byte)'9')
        && byte.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out _);

    static bool IsGroup(ReadOnlySpan<byte> digits) => digits.Length is > 0 and <= 4 && !digits.ContainsAnyExcept(HexDigits);
}
