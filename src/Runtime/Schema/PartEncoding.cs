namespace MultipartGen.CompilerServices;

/// <summary>How a parameter or a part is spelled: OpenAPI's encoding object.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PartEncoding(Style style = Style.None, bool explode = false)
{
    readonly string[]? contentTypes;

    /// <summary>The part that this is for.</summary>
    public string Name { get; init; } = "";

    /// <summary>Whether a query keeps reserved characters as they are.</summary>
    public bool AllowReserved { get; init; }

    /// <summary>The part's media types or ranges.</summary>
    public string[]? ContentTypes
    {
        get => contentTypes;
        init
        {
            contentTypes = value;
            if (value is not [var first, ..])
                return;
            IsJson = MediaTypes.IsJson(first);
            IsXml = MediaTypes.IsXml(first);
            IsMultipart = MediaTypes.IsMultipart(first);
        }
    }

    /// <summary>The encodings of an object's members.</summary>
    public PartEncoding[]? Parts { get; init; }

    /// <summary>The encoding of an array's items, where each is a part of a multipart body of its own.</summary>
    public PartEncoding? Items { get; init; }

    internal Style Style => style;

    internal bool Explode => explode;

    internal bool IsJson { get; private init; }

    internal bool IsXml { get; private init; }

    internal bool IsMultipart { get; private init; }

    /// <summary>Whether an object's members stand under their own names, as if they were parameters.</summary>
    internal bool Spreads => explode && style is Style.Form or Style.Matrix or Style.Cookie;

    /// <summary>What joins items within one value, or zero.</summary>
    internal char Delimiter =>
        style switch
        {
            Style.Simple => ',',
            Style.Label => explode ? '.' : ',',
            Style.None or Style.DeepObject => '\0',
            _ when explode => '\0',
            Style.SpaceDelimited => ' ',
            Style.PipeDelimited => '|',
            Style.TabDelimited => '\t',
            _ => ',',
        };

    internal static PartEncoding? Of(Field field, PartEncoding? parent) => parent?.Part(field.Name) ?? field.Spelling;

    PartEncoding? Part(string name)
    {
        foreach (var part in Parts ?? [])
            if (part.Name == name)
                return part;
        return null;
    }

    /// <summary>Checks a received file's type. Where it has none to speak of, its extension's stands in.</summary>
    internal void Admit(FilePart file)
    {
        if (!TryAdmit(file))
            throw BindingException.Unsupported(
                $"The file '{Utf8Text.Excerpt(file.Name ?? "")}' must be {string.Join(" or ", contentTypes!)}, but it is {Utf8Text.Excerpt(ClaimOf(file))}."
            );
    }

    internal bool TryAdmit(FilePart file)
    {
        if (contentTypes is null)
            return true;
        var type = ClaimOf(file);
        var allowed = MediaTypes.IsAnyOf(contentTypes, type) ? type : TypeAliases.Among(contentTypes, type, file.RawFileName);
        if (allowed is null)
            return Array.Exists(contentTypes, range => TakesUnknown(range, file));
        file.DeclaredType = allowed;
        return true;
    }

    /// <summary>The types that a file may have, or null if it may have any.</summary>
    internal string[]? OnlyTypes =>
        contentTypes is null || Array.Exists(contentTypes, range => MediaTypes.Is(range, MediaTypes.OctetStream)) ? null : contentTypes;

    static string ClaimOf(FilePart file)
    {
        var stated = FileTypes.Stated(file.DeclaredType);
        var untyped = stated is null || MediaTypes.Is(stated, MediaTypes.OctetStream);
        return (untyped ? FileTypes.Of(file.RawFileName) : null) ?? stated ?? MediaTypes.OctetStream;
    }

    /// <summary>Octet-stream is the keyword's default, and means any bytes. A range takes a file that claims it and has no extension to deny that.</summary>
    static bool TakesUnknown(string range, FilePart file) =>
        MediaTypes.Is(range, MediaTypes.OctetStream)
        || (MediaTypes.Fit(range, file.DeclaredType) > 0 && !Path.HasExtension(file.FileName) && !MediaTypes.IsConcrete(range));

    /// <summary>The type to send for a file that has none of its own: the spec's, if it names just one.</summary>
    internal string? TypeFor(FilePart file) =>
        contentTypes switch
        {
            [var only] when MediaTypes.IsConcrete(only) => only,
            [var first, ..] when FileTypes.Of(file.RawFileName) is null && MediaTypes.IsConcrete(first) => first,
            _ => null,
        };

    internal string? TypeForField => contentTypes is [var first, ..] && MediaTypes.IsConcrete(first) ? first : null;
}
