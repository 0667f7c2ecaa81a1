using System.Diagnostics;

namespace Benchmarks;

/// <summary>Times ways to move the same bytes. They take turns, so that the machine's drift hits all alike.</summary>
sealed class Race(long bytes)
{
    const int Rounds = 5;

    readonly List<(string Name, Func<Task> Run, Func<Task> Check, List<double> Rates)> runners = [];

    public long Bytes => bytes;

    /// <summary><paramref name="check"/> runs after each turn, off the clock, and throws unless the work was done.</summary>
    public void Add(string name, Func<Task> run, Func<Task> check) => runners.Add((name, run, check, []));

    public async Task RunAsync()
    {
        // The first round warms up, and does not count.
        for (var round = 0; round <= Rounds; round++)
        {
            foreach (var (_, run, check, rates) in runners)
            {
                var start = Stopwatch.GetTimestamp();
                await run();
                if (round > 0)
                    rates.Add(bytes / (double)(1 << 20) / Stopwatch.GetElapsedTime(start).TotalSeconds);
                await check();
            }
        }

        Console.WriteLine($"{$"{bytes >> 20} MiB, in MiB/s",-56}{"median",8}{"worst",8}{"best",8}");
        foreach (var (name, _, _, rates) in runners)
            Console.WriteLine($"{name,-56}{rates.Order().ElementAt(Rounds / 2),8:F0}{rates.Min(),8:F0}{rates.Max(),8:F0}");
    }
}
