namespace MultipartGen.Schema;

/// <summary>A try at reading a value, in a mode of its own. It records no fault, and unless it is kept it leaves no trace in the counts.</summary>
ref struct Attempt
{
    readonly CodecContext context;
    readonly ReadMode outerMode;
    readonly int outerProbing,
        forgiven;
    readonly long weight;
    bool isKept;

    public Attempt(CodecContext context, in ReadMode mode)
    {
        this.context = context;
        outerMode = context.Mode;
        outerProbing = context.Probing++;
        forgiven = context.Forgiven;
        weight = context.Kept;
        context.Mode = mode;
    }

    /// <summary>Keeps what was read if it is valid, and says whether it is.</summary>
    public bool KeepIf(bool isValid) => isKept = isValid;

    public readonly void Dispose()
    {
        context.Mode = outerMode;
        context.Probing = outerProbing;
        if (isKept)
            return;
        context.Forgiven = forgiven;
        context.Keep(weight - context.Kept);
    }
}
