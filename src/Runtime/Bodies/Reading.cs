namespace MultipartGen.Bodies;

/// <summary>A body that is about to be read.</summary>
/// <param name="Body">Its bytes.</param>
/// <param name="Media">What the spec says that they are.</param>
/// <param name="ContentType">What the sender says that they are.</param>
/// <param name="Mode">How to read them.</param>
/// <param name="Faults">What is already wrong with the parameters, so that one refusal lists it all.</param>
readonly record struct Reading(IncomingBody Body, Media Media, string? ContentType, ReadMode Mode, List<Fault>? Faults = null)
{
    public CodecContext RentContext()
    {
        var context = CodecContext.Rent(Media.IsMergePatch ? Mode with { FillsDefaults = false } : Mode, Faults);
        context.Root = Media.Value;
        context.Account = Body.Account;
        return context;
    }

    public void ThrowIfFaulted()
    {
        if (Faults is not null)
            throw BindingException.Invalid(Faults);
    }
}
