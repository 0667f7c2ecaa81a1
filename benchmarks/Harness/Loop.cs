using System.Diagnostics;
using System.Reflection;
using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>Repeats cases with nothing else in the process, for a profiler or a quick comparison. Several take turns, so that noise hits all alike.</summary>
static class Loop
{
    static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(20);

    public static async Task<int> RunAsync(TimeSpan duration, string[] names)
    {
        var all = typeof(Loop)
            .Assembly.GetExportedTypes()
            .SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(BenchmarkAttribute)))
            .ToList();
        if (Array.Find(names, name => !all.Exists(method => IsNamed(method, name))) is { } unknown)
        {
            Console.Error.WriteLine($"There is no case '{unknown}'. Name a class, or one of: {string.Join(", ", all.Select(NameOf))}.");
            return 2;
        }

        var chosen = all.FindAll(method => names.Any(name => IsNamed(method, name)));
        var owners = chosen.Select(method => method.DeclaringType!).Distinct().ToDictionary(type => type, Activator.CreateInstance);
        var cases = chosen.ConvertAll(method => method.CreateDelegate<Func<Task>>(owners[method.DeclaringType!]));
        var results = cases.ConvertAll(_ => (Microseconds: double.MaxValue, Bytes: double.MaxValue));
        foreach (var run in cases)
            await run();
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < duration;)
        {
            for (var index = 0; index < cases.Count; index++)
            {
                var (microseconds, bytes) = await TakeTurnAsync(cases[index]);
                results[index] = (Math.Min(results[index].Microseconds, microseconds), Math.Min(results[index].Bytes, bytes));
            }
        }

        foreach (var (method, best) in chosen.Zip(results))
            Console.WriteLine($"{NameOf(method),-36}{best.Microseconds,12:F2} us{best.Bytes,12:F0} B");
        return 0;
    }

    static async Task<(double Microseconds, double Bytes)> TakeTurnAsync(Func<Task> run)
    {
        var allocated = GC.GetTotalAllocatedBytes(precise: true);
        var start = Stopwatch.GetTimestamp();
        double calls = 0;
        for (; Stopwatch.GetElapsedTime(start) < Turn; calls++)
            await run();
        return (Stopwatch.GetElapsedTime(start).TotalMicroseconds / calls, (GC.GetTotalAllocatedBytes(precise: true) - allocated) / calls);
    }

    static string NameOf(MethodInfo method) => $"{method.DeclaringType!.Name}.{method.Name}";

    static bool IsNamed(MethodInfo method, string name) => name == NameOf(method) || name == method.DeclaringType!.Name;
}
