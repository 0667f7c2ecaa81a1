namespace MultipartGen.Forms;

/// <summary>Routes the parts of one body in turn. What a name in another case means depends on the names before it.</summary>
struct PartRouter(FormSchema form)
{
    MemberSet exact,
        liveInOtherCase;

    /// <summary>Notes a field that was sent under its very name.</summary>
    public void Saw(int member) => exact.Add(member);

    /// <summary>Some senders percent-encode names. A name is decoded only if the schema then knows more of it.</summary>
    public readonly ReadOnlySpan<byte> Decoded(ReadOnlySpan<byte> name, BodySettings settings)
    {
        if (!name.Contains((byte)'%'))
            return name;
        var bytes = new byte[name.Length];
        var decoded = bytes.AsSpan(0, Utf8Text.PercentDecode(name, bytes, plusIsSpace: false));
        if (FormRoutes.Find(form, decoded, hasFileName: false).Known <= FormRoutes.Find(form, name, hasFileName: false).Known)
            return name;
        FormNames.CheckDepth(decoded, settings);
        return decoded;
    }

    public Route Find(ReadOnlySpan<byte> name, bool hasFileName)
    {
        var route = FormRoutes.Find(form, name, hasFileName);
        if (route.Member < 0)
            return route;
        if (route.IsOtherCase)
            return exact.Contains(route.Member) ? FormRoutes.Find(form, name, hasFileName, ignoresCase: false) : route;
        if (liveInOtherCase.Contains(route.Member))
            throw BindingException.Invalid(
                Utf8Text.Excerpt(name),
                "A file was already streamed under this name in another case. Spell the name as the schema does."
            );
        exact.Add(route.Member);
        return route;
    }

    /// <summary>Notes a file that a handler gets at once, so that the exact name can no longer take its place.</summary>
    public void WentLive(in Route route)
    {
        if (route is { IsOtherCase: true, Member: >= 0 })
            liveInOtherCase.Add(route.Member);
    }
}
