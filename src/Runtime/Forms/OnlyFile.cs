namespace MultipartGen.Forms;

/// <summary>The content of a form's only file. It ends only after the rest of the form has been read and found valid.</summary>
sealed class OnlyFile(IncomingBody body, FormReader reader, Field field) : IBlockSource
{
    bool contentEnded;

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        block = default;
        if (!contentEnded && reader.TryRead(out block) is not Pull.End and var pull)
            return pull;
        contentEnded = true;
        Pull rest;
        while ((rest = reader.TryAdvance(stopAtFile: true)) == Pull.Data)
            body.RefuseLatePart(field.Name, ObjectCodec.SentTwice);
        return rest;
    }
}
