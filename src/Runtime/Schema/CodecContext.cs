namespace MultipartGen.Schema;

/// <summary>The state of one synchronous read or write. Each thread keeps a few, so never hold it across an await.</summary>
sealed class CodecContext : IDisposable
{
    // Unions and rules nest without the input doing so, hence the room above the deepest input.
    const int DeepestRecursion = BodySettings.DeepestNesting * 3;

    // How often a long read looks up from its work.
    const int StepsPerPause = 4096,
        BytesPerPause = 64 << 10;

    [ThreadStatic]
    static CodecContext? idle;

    CodecContext? nextIdle;
    Slot[] stack = new Slot[256];
    int top,
        depth,
        documents;
    long spent,
        budget,
        borrowed,
        pauseAtStep,
        pauseAtKept;

    public ReadMode Mode;

    public JsonInput Json;

    /// <summary>Above zero while alternatives are tried: faults are then not kept, and the first one ends the attempt.</summary>
    public int Probing;

    /// <summary>Set while text is read that was URL-encoded, where a plus that was not escaped has become a space.</summary>
    public bool SpaceMayBePlus;

    /// <summary>How many deviations were passed over without a fault.</summary>
    public int Forgiven;

    /// <summary>Set while a form's later parts are still to come, so that what is absent may not be missing.</summary>
    public bool AwaitsMore;

    /// <summary>Set once a document has proved not to be JSON or XML at all.</summary>
    public bool IsMalformed;

    public List<Fault>? Faults { get; set; }

    /// <summary>The value that is being read, which says which faults must not quote what they found.</summary>
    public Field? Root { get; set; }

    /// <summary>Whether text in the alternative that is being tried lacks a format that is not enforced. Another may then be preferred.</summary>
    public bool MissedFormat { get; set; }

    public UnionMemo? Unions { get; set; }

    /// <summary>What the message that is being read has cost so far. Null where there is none, as for parameters.</summary>
    public MessageAccount? Account { get; set; }

    /// <summary>The time that patterns which can backtrack have taken, where there is no account to keep it.</summary>
    public TimeSpan Backtracked { get; set; }

    public long Steps => spent;

    /// <summary>About how many bytes the values that were read take.</summary>
    public long Kept { get; private set; }

    public int Mark => Faults?.Count ?? 0;

    /// <summary>Whether a reader gives up after a fault, leaving its position undefined.</summary>
    public bool GivesUp => Probing > 0 || (Mark >= Mode.Settings.MaxErrors && !Repairs);

    /// <summary>Whether a client is reading, and is not just now telling a union's variants apart by their constraints.</summary>
    public bool IsTolerant => Mode is { Strict: false, Deviations: not null };

    /// <summary>Whether the client has no listener, and so passes over harmless deviations and fails at others.</summary>
    public bool Forgives => Mode is { Strict: false, Deviations.Repairs: false };

    /// <summary>Whether a reader that fails must still leave a value.</summary>
    public bool Repairs => Probing == 0 && Mode is { Strict: false, Deviations.Repairs: true };

    public static CodecContext Rent(in ReadMode mode, List<Fault>? faults = null)
    {
        var context = idle ?? new();
        idle = context.nextIdle;
        context.nextIdle = null;
        context.Mode = mode;
        context.SpaceMayBePlus = false;
        context.Faults = faults;
        context.budget = 100_000;
        context.pauseAtStep = StepsPerPause;
        context.pauseAtKept = BytesPerPause;
        return context;
    }

    public static CodecContext ForWriting(Direction direction) => Rent(ReadMode.Lenient(direction));

    /// <summary>Records a fault. Always false, so that a reader can return it.</summary>
    public bool Fail(string message, bool isMissing = false)
    {
        if (Mark >= DeviationLog.MostReported && Repairs)
            Forgiven++;
        else if (!GivesUp)
            (Faults ??= []).Add(new("", message, isMissing));
        return false;
    }

    /// <summary>Puts the faults since the mark under a member. Paths are built on the way out, so valid input never pays for them.</summary>
    public bool Under(int mark, string name) => mark < Mark && Prefix(mark, "." + (name.Length > 200 ? Utf8Text.Excerpt(name) : name));

    public bool Under(int mark, int index) => mark < Mark && Prefix(mark, FormattableString.Invariant($"[{index}]"));

    public bool FailAt(string name, string message, bool isMissing = false)
    {
        var mark = Mark;
        Fail(message, isMissing);
        return Under(mark, name);
    }

    /// <summary>Removes the faults since the mark, and gives them.</summary>
    public List<Fault> TakeFaults(int mark)
    {
        var taken = Faults?[mark..] ?? [];
        Faults?.RemoveRange(mark, taken.Count);
        return taken;
    }

    /// <summary>Ends a read. A client's listener takes the faults in place of an exception, unless no value could be made.</summary>
    public void ThrowIfFaulted(bool canBeRepaired = true)
    {
        Mode.Deviations?.Count(Forgiven);
        Forgiven = 0;
        if (Faults is not { Count: > 0 })
            return;
        if (Root is not null)
            Secrets.Conceal(Faults, Root);
        if (!canBeRepaired || Mode.Deviations?.TryReport(Faults) != true)
            throw BindingException.Invalid(Faults);
        Faults = null;
    }

    /// <summary>Lets rules and form unions take more steps, in step with the input. Input that is tried again earns none.</summary>
    public void Allow(long steps) => budget += Probing == 0 ? steps : 0;

    public void Spend(long steps)
    {
        if ((spent += steps) > pauseAtStep)
            Pause();
    }

    /// <summary>Counts memory that a value takes, before it is allocated where that can be much. A negative count gives it back.</summary>
    public void Keep(long bytes)
    {
        Kept += bytes;
        if (Kept + borrowed > pauseAtKept)
            Pause();
    }

    /// <summary>The same for memory that a check needs for a while, and that outlasts an attempt that is given up.</summary>
    public void Borrow(long bytes)
    {
        borrowed += bytes;
        Keep(0);
    }

    /// <summary>Gives the input to put back once the document has been read.</summary>
    public JsonInput BeginJson(ReadOnlyMemory<byte> text)
    {
        var outer = Json;
        Json = new() { Text = text, Number = ++documents };
        return outer;
    }

    /// <summary>Takes empty slots for one level of nesting.</summary>
    public Span<Slot> Push(int count)
    {
        if (++depth > DeepestRecursion)
            throw BindingException.Invalid("", "The value is nested too deeply, or contains itself.");
        // Frames that are in use keep the old array.
        if (top + count > stack.Length)
            stack = new Slot[(top + count) * 2];
        top += count;
        return stack.AsSpan(top - count, count);
    }

    public void Pop(Span<Slot> frame)
    {
        frame.Clear();
        top -= frame.Length;
        depth--;
    }

    public Checkpoint Save() => new(top, depth, Probing, Mode.Strict, Mark);

    /// <summary>Undoes what a reader left half done when it threw, so that none of its values is taken for another's.</summary>
    public void Restore(in Checkpoint checkpoint)
    {
        Array.Clear(stack, checkpoint.Top, top - checkpoint.Top);
        top = checkpoint.Top;
        depth = checkpoint.Depth;
        Probing = checkpoint.Probing;
        Mode = Mode with { Strict = checkpoint.Strict };
        Faults?.RemoveRange(checkpoint.Mark, Mark - checkpoint.Mark);
    }

    public void Dispose()
    {
        if (top > 0)
            Array.Clear(stack, 0, top);
        Root = null;
        Forgiven = 0;
        AwaitsMore = false;
        IsMalformed = false;
        top = 0;
        depth = 0;
        spent = 0;
        Probing = 0;
        Faults = null;
        Kept = 0;
        borrowed = 0;
        Unions = null;
        MissedFormat = false;
        Account = null;
        Backtracked = default;
        nextIdle = idle;
        idle = this;
    }

    void Pause()
    {
        if (spent > budget)
            throw BindingException.Invalid("", "The value matches its schema's alternatives in too many ways to check.");
        Account?.Check(Kept + borrowed + (Unions?.Weight ?? 0));
        pauseAtStep = spent + StepsPerPause;
        pauseAtKept = Kept + borrowed + BytesPerPause;
    }

    bool Prefix(int mark, string segment)
    {
        for (var i = mark; i < Faults!.Count; i++)
            Faults[i] = Faults[i] with { Path = segment + Faults[i].Path };
        return false;
    }

    public readonly record struct Checkpoint(int Top, int Depth, int Probing, bool Strict, int Mark);
}
