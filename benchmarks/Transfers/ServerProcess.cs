using System.Diagnostics;
using System.Globalization;
using System.Net;

namespace Benchmarks;

/// <summary>A server in a process of its own, with a client for it.</summary>
sealed class ServerProcess : IDisposable
{
    readonly Process process;

    ServerProcess(string program, params string[] arguments)
    {
        process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var announced = (process.StandardOutput.ReadLine() ?? throw new InvalidOperationException($"{program} did not start.")).Split(' ');
        var handler = new SocketsHttpHandler { UseProxy = false };
        handler.SslOptions.RemoteCertificateValidationCallback = (_, certificate, _, _) => certificate?.GetCertHashString() == announced[^1];
        Http = new(handler)
        {
            BaseAddress = new(announced[0]),
            DefaultRequestVersion = arguments.Contains("http2") ? HttpVersion.Version20 : HttpVersion.Version11,
            DefaultVersionPolicy = HttpVersionPolicy.RequestVersionExact,
        };
    }

    public HttpClient Http { get; }

    /// <summary>Starts a <see cref="TransferServer"/>.</summary>
    public static ServerProcess Kestrel(params string[] traits) => new("dotnet", [typeof(ServerProcess).Assembly.Location, "serve-transfers", .. traits]);

    /// <summary>Builds and starts peer.go.</summary>
    public static ServerProcess Go()
    {
        var program = Path.Combine(AppContext.BaseDirectory, "go-peer");
        var source = Path.Combine(AppContext.BaseDirectory, "Transfers", "peer.go");
        using var build = Process.Start(new ProcessStartInfo("go", ["build", "-o", program, source]) { Environment = { ["CGO_ENABLED"] = "0" } })!;
        build.WaitForExit();
        return build.ExitCode == 0 ? new(program) : throw new InvalidOperationException("peer.go does not build.");
    }

    /// <summary>Fails unless the last transfer brought a whole file. A server that does not parse counts the form's framing too.</summary>
    public async Task CheckAsync(long length)
    {
        const int MostFraming = 1000;
        var received = long.Parse(await Http.GetStringAsync("/received"), CultureInfo.InvariantCulture);
        if (received < length || received > length + MostFraming)
            throw new InvalidOperationException($"The server got {received} bytes of {length}.");
    }

    public void Dispose()
    {
        Http.Dispose();
        process.Kill();
        process.Dispose();
    }
}
