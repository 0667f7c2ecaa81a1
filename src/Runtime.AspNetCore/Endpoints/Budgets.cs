using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace MultipartGen.Endpoints;

/// <summary>Finds an API's memory budget. Each API has options of its own, but their requests share one heap.</summary>
static class Budgets
{
    static readonly ConditionalWeakTable<IServiceProvider, ConcurrentDictionary<long, MemoryBudget>> OfApps = [];

    public static MemoryBudget For(IServiceProvider services, long? limit)
    {
        if (limit is not { } bytes)
            return MemoryBudget.Default;
        ArgumentOutOfRangeException.ThrowIfNegative(bytes, MemoryBudget.Option);
        return OfApps.GetOrCreateValue(services).GetOrAdd(bytes, static bytes => new(bytes));
    }
}
