namespace Benchmarks;

/// <summary>How fast servers take one large file over loopback.</summary>
static class Receiving
{
    public static async Task BesidePeersAsync()
    {
        using var plain = ServerProcess.Kestrel();
        using var tuned = ServerProcess.Kestrel("buffers");
        using var go = ServerProcess.Go();
        var race = new Race(1024 << 20);
        Add(race, "ours", plain, "/streamed");
        Add(race, "ours, AddUploadBuffers", tuned, "/streamed");
        Add(race, "MultipartReader", plain, "/peer/streamed");
        Add(race, "MultipartReader, AddUploadBuffers", tuned, "/peer/streamed");
        Add(race, "Kestrel without parsing, AddUploadBuffers", tuned, "/discard/streamed");
        Add(race, "Go's mime/multipart", go, "/streamed");
        Add(race, "Go without parsing", go, "/discard/streamed");
        await race.RunAsync();
    }

    public static async Task ByProtocolAsync()
    {
        string[] variants =
        [
            "tls", "tls buffers",
            "http2", "http2 buffers", "http2 buffers windows",
            "http2 tls", "http2 tls buffers", "http2 tls buffers windows",
        ];
        var servers = Array.ConvertAll(variants, traits => ServerProcess.Kestrel(traits.Split(' ')));
        try
        {
            var race = new Race(256 << 20);
            foreach (var (traits, server) in variants.Zip(servers))
                Add(race, traits, server, "/streamed");
            await race.RunAsync();
        }
        finally
        {
            Array.ForEach(servers, server => server.Dispose());
        }
    }

    public static async Task ToFileAsync()
    {
        using var plain = ServerProcess.Kestrel();
        using var tuned = ServerProcess.Kestrel("buffers");
        var race = new Race(500 << 20);
        Add(race, "SaveAsync", plain, "/saved");
        Add(race, "SaveAsync, AddUploadBuffers", tuned, "/saved");
        Add(race, "IFormFile", plain, "/peer/saved");
        Add(race, "IFormFile, AddUploadBuffers", tuned, "/peer/saved");
        await race.RunAsync();
    }

    static void Add(Race race, string name, ServerProcess server, string route) =>
        race.Add(name, () => PostAsync(server, route, race.Bytes), () => server.CheckAsync(race.Bytes));

    static async Task PostAsync(ServerProcess server, string route, long length)
    {
        using var form = new LargeForm(length);
        using var response = await server.Http.PostAsync(route, form);
        response.EnsureSuccessStatusCode();
    }
}
