using System.Diagnostics;

namespace Load;

/// <summary>A <see cref="Server"/>, seen from outside. Its handles are read from Linux's /proc.</summary>
sealed class ServerProcess : IDisposable
{
    readonly DirectoryInfo temp = Directory.CreateTempSubdirectory("multipartgen-load-");
    readonly HttpClient control;

    public ServerProcess(long? heapLimit = null, Uri? next = null)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Server).Assembly.Location, "serve", $"--temp={temp.FullName}"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        if (next is not null)
            start.ArgumentList.Add($"--next={next}");
        if (heapLimit is not null)
            start.Environment["DOTNET_GCHeapHardLimit"] = $"{heapLimit:X}";
        Process = Process.Start(start)!;
        var addresses = Process.StandardOutput.ReadLine()?.Split(' ') ?? throw new InvalidOperationException("The server did not start.");
        (Http1, Http2) = (new(addresses[0]), new(addresses[1]));
        control = new() { BaseAddress = Http1 };
    }

    public Process Process { get; }

    public Uri Http1 { get; }

    public Uri Http2 { get; }

    /// <summary>Those that have a name, and those that are only open.</summary>
    public int TempFiles => temp.GetFiles().Length + Handles(temp.FullName);

    public int Sockets => Handles("socket:");

    public async Task<ServerState> StateAsync(bool collect = false) =>
        (await control.GetFromJsonAsync<ServerState>($"/state?collect={collect}"))!;

    public void Dispose()
    {
        control.Dispose();
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
        temp.Delete(recursive: true);
    }

    int Handles(string prefix) =>
        Directory
            .GetFileSystemEntries($"/proc/{Process.Id}/fd")
            .Count(path => new FileInfo(path).LinkTarget?.StartsWith(prefix, StringComparison.Ordinal) == true);
}
