using System.Diagnostics;

namespace Benchmarks;

static class Curl
{
    /// <summary>Gives the response's body, and throws unless it is a success.</summary>
    public static async Task<string> RunAsync(params string[] arguments)
    {
        var start = new ProcessStartInfo("curl", ["--silent", "--show-error", "--fail", "--noproxy", "*", .. arguments]) { RedirectStandardOutput = true };
        using var curl = Process.Start(start)!;
        var body = await curl.StandardOutput.ReadToEndAsync();
        await curl.WaitForExitAsync();
        return curl.ExitCode == 0 ? body : throw new InvalidOperationException($"curl ended with {curl.ExitCode}.");
    }
}
