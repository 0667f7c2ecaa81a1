namespace Fuzz;

/// <summary>What an input may cost: a fixed amount, and so much for each of its bytes.</summary>
/// <remarks>Work is counted in the branches that our code takes, which only an instrumented build reports.</remarks>
public sealed record Allowance(long Memory, long MemoryPerByte, long Branches, long BranchesPerByte)
{
    static long branchesTaken;

    static Allowance() => SharpFuzz.Common.Trace.OnBranch = (_, _) => branchesTaken++;

    /// <summary>The fixed part has room for a full list of faults.</summary>
    public static Allowance Request { get; } = new(256 << 10, 1 << 10, 100_000, 2_000);

    public static Allowance Spec { get; } = new(16 << 20, 32 << 10, 2_000_000, 20_000);

    public static bool CountsBranches => branchesTaken > 0;

    /// <summary>Does the work, and throws if it costs too much.</summary>
    public void Hold(string what, int size, Action work)
    {
        // The first run may have paid for tables and patterns that are made once.
        if (Excess(size, work) is not null && Excess(size, work) is { } excess)
            throw new InvalidOperationException($"For {size} bytes, {what} {excess}.");
    }

    string? Excess(int size, Action work)
    {
        var allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        var branchesBefore = branchesTaken;
        work();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
        var branches = branchesTaken - branchesBefore;
        if (allocated > Memory + MemoryPerByte * size)
            return $"allocated {allocated} bytes";
        return branches > Branches + BranchesPerByte * size ? $"took {branches} branches" : null;
    }
}
