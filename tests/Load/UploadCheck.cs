using System.Diagnostics;
using System.Net;
using static Load.Verdict;

namespace Load;

/// <summary>Rounds of 200 uploads at once against one server with a small heap, each followed by a look at what is left.</summary>
static class UploadCheck
{
    const int Count = 200;
    const long HeapLimit = 256 << 20;

    // ArrayPool keeps a bounded number of the buffers that it was given back.
    const long PoolAllowance = 32 << 20;

    public static async Task RunAsync(int seed)
    {
        using var server = new ServerProcess(HeapLimit);
        var idle = await server.StateAsync(collect: true);
        var sockets = server.Sockets;
        Require(idle.HeapLimit == HeapLimit, $"The heap limit is {MiB(idle.HeapLimit)}.");
        var random = new Random(seed);
        foreach (var version in new[] { HttpVersion.Version11, HttpVersion.Version20 })
        {
            foreach (var streamed in new[] { false, true })
            {
                var round = $"HTTP{version}-{(streamed ? "streamed" : "buffered")}";
                var uploads = Enumerable.Range(0, Count).Select(index => new Upload($"{round}-{index}", index, random)).ToList();
                await SendAsync(server, round, uploads, version, streamed);
                await CheckRemainsAsync(server, round, uploads, idle, sockets);
            }
        }

        server.Process.Refresh();
        Console.WriteLine($"Seed {seed}. The server's peak working set was {MiB(server.Process.PeakWorkingSet64)}.");
    }

    static async Task SendAsync(ServerProcess server, string round, List<Upload> uploads, Version version, bool streamed)
    {
        using var http = new HttpClient(new SocketsHttpHandler { EnableMultipleHttp2Connections = true })
        {
            BaseAddress = version.Major == 2 ? server.Http2 : server.Http1,
            DefaultRequestVersion = version,
            Timeout = TimeSpan.FromMinutes(2),
        };
        var resume = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var sending = uploads.ConvertAll(upload => Task.Run(() => upload.SendAsync(http, streamed, resume.Task)));

        await Task.WhenAll(uploads.Select(upload => upload.Paused));
        Require(
            await SoonAsync(async () => (await server.StateAsync()).InFlight == Count),
            $"The server never held all {Count} uploads at once."
        );
        var (held, tempFiles) = (await server.StateAsync(collect: true), server.TempFiles);
        Require(streamed == (tempFiles == 0), $"{tempFiles} temp files were open in the middle of the round.");
        resume.SetResult();

        var faults = (await Task.WhenAll(sending)).OfType<string>().ToList();
        Console.WriteLine(
            $"{round}: {held.InFlight} at once ({uploads.Count(upload => upload.IsCut)} cut off, {uploads.Count(upload => upload.IsSlow)} slow), "
                + $"holding {MiB(held.Heap)} and {tempFiles} temp files"
        );
        Require(faults.Count == 0, $"{faults.Count} uploads went wrong, such as {faults.FirstOrDefault()}");
    }

    static async Task CheckRemainsAsync(ServerProcess server, string round, List<Upload> uploads, ServerState idle, int sockets)
    {
        Require(
            await SoonAsync(async () => (await server.StateAsync()).InFlight == 0 && server.Sockets <= sockets),
            "Requests or sockets are still open."
        );
        // Before the collection, or a finalizer could close what the runtime forgot.
        var tempFiles = server.TempFiles;
        await SoonAsync(async () => (await server.StateAsync(collect: true)).LiveFiles == 0);
        var state = await server.StateAsync(collect: true);
        var committed = state.Committed.Where(label => label.StartsWith(round, StringComparison.Ordinal)).Order().ToList();
        Console.WriteLine(
            $"  afterwards: {committed.Count} committed, {tempFiles} temp files, {state.LiveFiles} files in memory, heap {MiB(state.Heap - idle.Heap)} above idle, {state.Errors.Length} errors logged"
        );
        Require(
            committed.SequenceEqual(uploads.Where(upload => !upload.IsCut).Select(upload => upload.Label).Order()),
            "The uploads that were committed are not those that were sent whole."
        );
        Require(tempFiles == 0, "Temp files remain.");
        Require(state.LiveFiles == 0 && state.Heap - idle.Heap <= PoolAllowance, "Memory remains.");
        Require(state.Errors.Length == 0, $"The server logged: {state.Errors.FirstOrDefault()}");
    }

    static async Task<bool> SoonAsync(Func<Task<bool>> holds)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < TimeSpan.FromSeconds(15); await Task.Delay(100))
            if (await holds())
                return true;
        return false;
    }
}
