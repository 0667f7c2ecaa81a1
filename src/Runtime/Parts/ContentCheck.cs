namespace MultipartGen.Parts;

/// <summary>Holds a received file's type to its first bytes. A null list of allowed types allows any.</summary>
static class ContentCheck
{
    /// <summary>Gives a file whose type does not fit the type that its bytes show, if that is allowed. Else refuses it.</summary>
    public static void Apply(FilePart file, ReadOnlySpan<byte> start, string[]? allowed)
    {
        var claimed = file.ContentType;
        if (Signatures.Fits(TypeAliases.Usual(claimed), start) != false || TryGiveOwnType(file, start, allowed))
            return;
        var subject = file.Name is { } name ? $"The file '{Utf8Text.Excerpt(name)}'" : "The body";
        var truth = Signatures.Identify(start) is [var found, ..] ? $"those of {found}" : "not of that type";
        throw BindingException.Unsupported($"{subject} is said to be {Utf8Text.Excerpt(claimed)}, but its first bytes are {truth}.");
    }

    /// <summary>Checks a body that is one file, and gives its type. The body's <see cref="IncomingBody.Content"/> still has all its bytes.</summary>
    public static async ValueTask<string?> ApplyAsync(
        IncomingBody body,
        string? contentType,
        string? disposition,
        string[]? allowed,
        CancellationToken cancellationToken
    )
    {
        var first = new FirstBytes(body);
        while (!first.TryFill())
            await body.FillAsync(cancellationToken).ConfigureAwait(false);
        body.Content = first;
        var description = new FilePart(new BytesSource(default), null, Disposition.FileNameOf(disposition), contentType);
        Apply(description, first.Span, allowed);
        return description.DeclaredType;
    }

    public static bool TryGiveOwnType(FilePart file, ReadOnlySpan<byte> start, string[]? allowed)
    {
        var types = Signatures.Identify(start);
        // The extension comes first, since it can tell apart the formats that share a signature.
        if (FileTypes.Of(file.RawFileName) is { } byExtension)
        {
            var fits = Signatures.Fits(byExtension, start);
            if (fits == true || (fits is null && TypeAliases.IsTypeOfItsProgram(file.ContentType, byExtension)))
                types.Insert(0, byExtension);
        }

        foreach (var type in types)
        {
            if (NameAmong(allowed, type) is not { } name)
                continue;
            file.DeclaredType = name;
            return true;
        }

        return false;
    }

    static string? NameAmong(string[]? allowed, string type) =>
        allowed is null || MediaTypes.IsAnyOf(allowed, type) ? type : TypeAliases.Among(allowed, type, fileName: null);
}
