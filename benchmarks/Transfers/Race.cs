using System.Diagnostics;

namespace Benchmarks;

/// <summary>Times ways to move the same bytes. They take turns, so that the machine's drift hits all alike.</summary>
sealed class Race(long bytes)
{
    const int Rounds = 5;

    readonly List<(string Name, Func<Task> Run, List<double> Rates)> runners = [];

    /// <summary>Runs after each turn, off the clock.</summary>
    public Func<Task> AfterEach { get; init; } = () => Task.CompletedTask;

    public void Add(string name, Func<Task> run) => runners.Add((name, run, []));

    public async Task RunAsync()
    {
        // The first round warms up, and does not count.
        for (var round = 0; round <= Rounds; round++)
        {
            foreach (var (_, run, rates) in runners)
            {
                var start = Stopwatch.GetTimestamp();
                await run();
                if (round > 0)
                    rates.Add(bytes / (double)(1 << 20) / Stopwatch.GetElapsedTime(start).TotalSeconds);
                await AfterEach();
            }
        }

        Console.WriteLine($"{$"{bytes >> 20} MiB, in MiB/s",-56}{"median",8}{"worst",8}{"best",8}");
        foreach (var (name, _, rates) in runners)
            Console.WriteLine($"{name,-56}{rates.Order().ElementAt(Rounds / 2),8:F0}{rates.Min(),8:F0}{rates.Max(),8:F0}");
    }
}
