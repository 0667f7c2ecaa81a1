using System.Collections.Concurrent;
using MultipartGen.Tests.Proof;

namespace MultipartGen.Tests;

/// <summary>Answers each upload of proof.yaml with its files' types and lengths, and notes what its handlers were given.</summary>
sealed class ProofServer : IAsyncDisposable
{
    public Server Server { get; private set; }

    public ConcurrentQueue<FilePart> Given { get; } = [];

    /// <summary>All the bytes that handlers have read.</summary>
    public MemoryStream Read { get; } = new();

    public int Commits { get; private set; }

    public static async Task<ProofServer> StartAsync(Action<ApiOptions> configure = null, Action<WebApplication> before = null)
    {
        var proof = new ProofServer();
        proof.Server = await Server.StartAsync(
            app =>
            {
                before?.Invoke(app);
                app.MapProofApi(configure);
            },
            services => services.AddRequestDecompression().AddResponseCompression()
        );
        proof.Server
            .On<BufferedRequest, BufferedResponse>(async (request, _) => new BufferedResponse.Ok(await proof.StoreAsync(One(request.Body.File))))
            .On<StreamedRequest, StreamedResponse>(async (request, _) => new StreamedResponse.Ok(await proof.StoreAsync(One(request.Body.File))))
            .On<AlbumRequest, AlbumResponse>(async (request, _) => new AlbumResponse.Ok(await proof.StoreAsync(request.Body.Files)))
            .On<RawRequest, RawResponse>(async (request, _) => new RawResponse.Ok(await proof.StoreAsync(One(request.Body))))
            .On<NoteRequest, NoteResponse>(request => new NoteResponse.Ok(request.Body));
        return proof;
    }

    /// <summary>A file as the request wants it: the whole body, or a form's part. The headers go with it either way.</summary>
    public Task<Answer> SendFileAsync(string request, byte[] content, string type, string fileName = "a", params string[] headers)
    {
        if (request == "PUT /raw")
            return Server.SendAsync(request, new(content, type), [$"Content-Disposition: attachment; filename={fileName}", .. headers]);
        return Server.SendAsync(request, Body.Form(Body.Part("file", content, fileName, [$"Content-Type: {type}", .. headers])));
    }

    public ValueTask DisposeAsync() => Server.DisposeAsync();

    static IAsyncEnumerable<FilePart> One(FilePart file) => new[] { file }.OfType<FilePart>().ToAsyncEnumerable();

    async Task<string> StoreAsync(IAsyncEnumerable<FilePart> files)
    {
        List<string> stored = [];
        await foreach (var file in files)
        {
            Given.Enqueue(file);
            var before = Read.Length;
            await file.CopyToAsync(Read);
            stored.Add($"{file.ContentType} of {Read.Length - before}");
        }

        Commits++;
        return $"[{string.Join(", ", stored)}]";
    }
}
