namespace MultipartGen.Generator.Diagnostics;

/// <summary>
/// Keeps track of what is being read, an operation or a schema, and of what each such subject uses.
/// The whole spec is read so that names stay as they are, and this tells which problems concern only what is then left out.
/// </summary>
internal sealed class Subjects
{
    readonly List<(object User, object Used)> uses = [];

    /// <summary>Null for the spec as a whole.</summary>
    public object? Current { get; private set; }

    public Scope Enter(object subject)
    {
        var scope = new Scope(this, Current);
        Current = subject;
        return scope;
    }

    /// <summary>Notes that the current subject uses another.</summary>
    public void Use(object used)
    {
        if (Current is not null)
            uses.Add((Current, used));
    }

    /// <summary>The subjects that are left out, and all that only they use.</summary>
    public HashSet<object> OnlyFor(IEnumerable<object> leftOut, IEnumerable<object> kept)
    {
        var usedBy = uses.ToLookup(use => use.User, use => use.Used);
        var only = Reach(leftOut, usedBy);
        only.ExceptWith(Reach(kept, usedBy));
        return only;
    }

    static HashSet<object> Reach(IEnumerable<object> roots, ILookup<object, object> usedBy)
    {
        HashSet<object> reached = [.. roots];
        var pending = new Stack<object>(reached);
        while (pending.Count > 0)
        {
            foreach (var used in usedBy[pending.Pop()].Where(reached.Add))
                pending.Push(used);
        }

        return reached;
    }

    public readonly struct Scope(Subjects subjects, object? outer) : IDisposable
    {
        public void Dispose() => subjects.Current = outer;
    }
}
