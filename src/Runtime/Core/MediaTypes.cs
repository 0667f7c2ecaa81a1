namespace MultipartGen.Core;

/// <summary>Reads and compares Content-Type values.</summary>
static class MediaTypes
{
    public const string Json = "application/json";
    public const string OctetStream = "application/octet-stream";
    public const string FormData = "multipart/form-data";
    public const string UrlEncoded = "application/x-www-form-urlencoded";

    const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>The type and subtype, without parameters.</summary>
    public static ReadOnlySpan<char> Essence(ReadOnlySpan<char> contentType) =>
        (contentType.IndexOf(';') is >= 0 and var end ? contentType[..end] : contentType).Trim();

    public static bool Is(ReadOnlySpan<char> contentType, string essence) => Essence(contentType).Equals(essence, AnyCase);

    public static bool IsJson(ReadOnlySpan<char> contentType) => HasSyntax(Essence(contentType), "json");

    public static bool IsXml(ReadOnlySpan<char> contentType) => HasSyntax(Essence(contentType), "xml");

    public static bool IsMultipart(ReadOnlySpan<char> contentType) => contentType.StartsWith("multipart/", AnyCase);

    /// <summary>Whether a part has the type of the form around it, which tutorials put on every part. With no boundary it says nothing.</summary>
    public static bool IsFormLabel(ReadOnlySpan<char> contentType) =>
        Is(contentType, FormData) && !TryGetParameter(contentType, "boundary", out _);

    public static bool IsConcrete(string contentType) => !Essence(contentType).ContainsAny('*', ',');

    /// <summary>How closely a range such as <c>image/*</c> fits a type: 0 for not at all, up to 4 for exactly.</summary>
    public static int Fit(ReadOnlySpan<char> range, ReadOnlySpan<char> contentType)
    {
        range = Essence(range);
        var type = Essence(contentType);
        if (range.Equals(type, AnyCase))
            return 4;
        if (range is "*/*" or "*")
            return 1;
        var star = range.IndexOf('*');
        if (star < 0 || !type.StartsWith(range[..star], AnyCase) || !type[star..].EndsWith(range[(star + 1)..], AnyCase))
            return 0;
        // Else "image/png, text/html" would be an image.
        if (!MediaTypeSyntax.IsEssence(type))
            return 0;
        return star == range.Length - 1 ? 2 : 3;
    }

    public static bool IsAnyOf(string[] ranges, ReadOnlySpan<char> contentType)
    {
        foreach (var range in ranges)
            if (Fit(range, contentType) > 0)
                return true;
        return false;
    }

    public static string? Parameter(string? contentType, string name) =>
        TryGetParameter(contentType, name, out var value) ? value.ToString() : null;

    /// <summary>The charset parameter, cut to a length that is safe to keep and to show.</summary>
    public static string? Charset(string? contentType)
    {
        if (!TryGetParameter(contentType, "charset", out var charset) || charset.IsEmpty)
            return null;
        return charset.Equals("utf-8", AnyCase) ? "utf-8" : Utf8Text.Excerpt(charset.ToString());
    }

    public static bool TryGetParameter(ReadOnlySpan<char> contentType, string name, out ReadOnlySpan<char> value)
    {
        for (var rest = contentType; rest.IndexOf(';') is >= 0 and var start;)
        {
            rest = rest[(start + 1)..];
            var equals = rest.IndexOfAny('=', ';');
            if (equals < 0 || rest[equals] == ';')
                continue;
            var key = rest[..equals].Trim();
            rest = rest[(equals + 1)..].TrimStart();
            var quoted = rest is ['"', ..];
            if (quoted)
                rest = rest[1..];
            var end = rest.IndexOf(quoted ? '"' : ';') is >= 0 and var found ? found : rest.Length;
            value = quoted ? rest[..end] : rest[..end].TrimEnd();
            if (key.Equals(name, AnyCase))
                return true;
            rest = rest[end..];
        }

        value = default;
        return false;
    }

    static bool HasSyntax(ReadOnlySpan<char> essence, string syntax) =>
        essence.Length > syntax.Length && essence.EndsWith(syntax, AnyCase) && essence[^(syntax.Length + 1)] is '/' or '+';
}
