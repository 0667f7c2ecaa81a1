namespace MultipartGen.Forms;

/// <summary>The content of a form's only file. It ends only after the rest of the form has been read and found valid.</summary>
sealed class OnlyFile(FormReader reader, Field field) : IBlockSource
{
    bool contentEnded;

    public Pull TryRead(out ReadOnlyMemory<byte> block)
    {
        block = default;
        if (!contentEnded && reader.TryRead(out block) is not Pull.End and var pull)
            return pull;
        contentEnded = true;
        var rest = reader.TryAdvance(stopAtFile: true);
        return rest == Pull.Data ? throw BindingException.Invalid(field.Name, ObjectCodec.SentTwice) : rest;
    }
}
