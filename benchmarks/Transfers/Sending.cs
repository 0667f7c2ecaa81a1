using MultipartGen;

namespace Benchmarks;

/// <summary>How fast clients send a file from the page cache to a server that discards it.</summary>
static class Sending
{
    public static async Task RunAsync()
    {
        using var file = new ScratchFile(1024);
        using var server = ServerProcess.Kestrel("buffers");
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(server.Http.BaseAddress!, "/discard/") };

        var race = new Race(file.Length);
        race.Add("ours", () => SendAsync(new(http)), CheckAsync);
        race.Add("curl -F", () => Curl.RunAsync($"{http.BaseAddress}streamed", "-F", $"file=@{file.Path}"), CheckAsync);
        race.Add("MultipartFormDataContent", SendPlainlyAsync, CheckAsync);
        await race.RunAsync();

        Task CheckAsync() => server.CheckAsync(file.Length);

        Task SendAsync(UploadsClient client) => client.StreamedAsync(new() { Body = new() { File = FilePart.FromPath(file.Path) } });

        async Task SendPlainlyAsync()
        {
            using var form = new MultipartFormDataContent { { new StreamContent(File.OpenRead(file.Path)), "file", "large.bin" } };
            using var response = await http.PostAsync("streamed", form);
            response.EnsureSuccessStatusCode();
        }
    }
}
