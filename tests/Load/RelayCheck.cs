using System.Diagnostics;
using System.Runtime;
using MultipartGen;
using static Load.Verdict;

namespace Load;

/// <summary>Sends 2 GiB through a server whose handler is the generated client of a second server.</summary>
static class RelayCheck
{
    public static readonly TimeSpan Deadline = TimeSpan.FromMinutes(5);

    const long Size = 2L << 30,
        WarmUpSize = 1 << 20,
        Allowance = 32 << 20;

    public static async Task RunAsync()
    {
        using var store = new ServerProcess();
        using var relay = new ServerProcess(next: store.Http1);
        using var self = Process.GetCurrentProcess();
        using var http = new HttpClient { BaseAddress = relay.Http1, Timeout = Deadline };
        (string Name, Process Process)[] processes = [("client", self), ("relay", relay.Process), ("store", store.Process)];

        // Loading and compiling the code costs the same for any size.
        await SendAsync(new(http), WarmUpSize);
        var before = Array.ConvertAll(processes, each => Peak(each.Process));
        await SendAsync(new(http), Size);

        Console.WriteLine($"{MiB(Size)} relayed with {(GCSettings.IsServerGC ? "server" : "workstation")} GC");
        foreach (var ((name, process), start) in processes.Zip(before))
        {
            var growth = Peak(process) - start;
            Console.WriteLine($"  {name}: the peak working set rose by {MiB(growth)}, from {MiB(start)}");
            Require(growth <= Allowance, $"The {name} grew by more than {MiB(Allowance)}.");
        }

        foreach (var server in new[] { relay, store })
            foreach (var error in (await server.StateAsync()).Errors)
                Require(false, $"A server logged: {error}");
    }

    static async Task SendAsync(StoreClient client, long size)
    {
        using var content = new NoiseStream(1, size);
        var response = await client.StreamedAsync(
            new()
            {
                Body = new() { Label = "relayed", File = FilePart.FromStream(content, "large.bin", length: size) },
            }
        );
        Require(
            response is StreamedResponse.Ok ok && ok.Body.Sha256 == content.Sha256,
            "The second server's hash is not that of what was sent."
        );
    }

    static long Peak(Process process)
    {
        process.Refresh();
        return process.PeakWorkingSet64;
    }
}
