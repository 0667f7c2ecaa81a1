namespace MultipartGen.Forms;

/// <summary>The content of a form's only file. It ends only after the rest of the form has been read and found valid.</summary>
sealed class OnlyFile(IncomingBody body, FormReader reader) : IBlockSource
{
    readonly string name = reader.IsAtOwnField ? reader.Route.Leaf!.Name : reader.File.Name!;
    bool contentEnded;

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        block = default;
        if (!contentEnded && reader.TryRead(out block) is not Pull.End and var pull)
            return pull;
        contentEnded = true;
        Pull rest;
        while ((rest = reader.TryAdvance(stopAtFile: true)) == Pull.Data)
            RefuseNextFile();
        return rest;
    }

    public byte? Peek() => contentEnded ? null : reader.Peek();

    void RefuseNextFile()
    {
        if (reader.IsAtOwnField || reader.File.Name == name)
            body.RefuseLatePart(Utf8Text.Excerpt(name), ObjectCodec.SentTwice);
        else
            body.RefuseLatePart(Utf8Text.Excerpt(reader.File.Name!), $"Expected no file after '{Utf8Text.Excerpt(name)}'.");
    }
}
