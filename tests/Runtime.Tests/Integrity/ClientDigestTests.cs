using System.Net;
using MultipartGen.Tests.Proof;
using static MultipartGen.Tests.Digests;

namespace MultipartGen.Tests;

public sealed class ClientDigestTests
{
    static readonly byte[] Content = Encoding.ASCII.GetBytes(Convert.ToBase64String(Body.Noise(200_000)));

    [Fact]
    public async Task Download_is_saved_only_with_its_own_digest()
    {
        await using var proof = await ProofServer.StartAsync();
        var client = new ProofClient(proof.Server.Http);
        var path = Path.Combine(Path.GetTempPath(), Guid.NewGuid().ToString());

        Serve(proof, Sha256([1]));
        using (var damaged = (DownloadResponse.Status2XX)await client.DownloadAsync(new()))
            Assert.Contains("do not match", (await Assert.ThrowsAsync<ApiException>(() => damaged.Body.SaveAsync(path))).Message, StringComparison.Ordinal);
        Assert.False(File.Exists(path));
        Assert.Equal(Content, await DownloadAsync(new(proof.Server.Http, new() { CheckDigests = false })));

        Serve(proof, md5: Md5([1]));
        await Assert.ThrowsAsync<ApiException>(() => DownloadAsync(client));
        Serve(proof, Sha512(Content), Md5(Content));
        Assert.Equal(Content, await DownloadAsync(client));
        Serve(proof, "sha-256=:unreadable:", "nor is this");
        Assert.Equal(Content, await DownloadAsync(client));
    }

    [Fact]
    public async Task Range_does_not_get_the_digest_of_the_whole_file()
    {
        await using var proof = await ProofServer.StartAsync();
        Serve(proof, Sha256(Content), Md5(Content));
        proof.Server.Http.DefaultRequestHeaders.Range = new(10, 19);

        var answer = (await proof.Server.SendAsync("GET /download", null, "Range: bytes=10-19")).Is(206);

        Assert.Equal(["Repr-Digest"], answer.Headers.Keys.Intersect(["Content-Digest", "Content-MD5", "Repr-Digest"]));
        Assert.Equal(Sha256(Content), answer.Headers["Repr-Digest"]);
        Assert.Equal(Content[10..20], await DownloadAsync(new(proof.Server.Http)));
    }

    [Fact]
    public async Task Response_that_middleware_compresses_loses_the_digest_of_its_plain_bytes()
    {
        await using var proof = await ProofServer.StartAsync(before: app => app.UseResponseCompression());
        Serve(proof, Sha256(Content));

        var plain = await proof.Server.SendAsync("GET /download");
        var compressed = await proof.Server.SendAsync("GET /download", null, "Accept-Encoding: gzip");

        Assert.Equal(Sha256(Content), plain.Headers["Content-Digest"]);
        Assert.Equal(["Content-Encoding"], compressed.Headers.Keys.Intersect(["Content-Digest", "Content-Encoding"]));
    }

    [Fact]
    public async Task Range_is_held_to_its_own_digest()
    {
        var digest = Sha256(Content[..10]);
        await using var server = await StartPlainAsync(response =>
        {
            response.StatusCode = 206;
            response.Headers["Content-Digest"] = digest;
            // Servers disagree on what this covers in a range.
            response.Headers.ContentMD5 = Md5(Content);
            return response.Body.WriteAsync(Content.AsMemory(0, 10)).AsTask();
        });

        Assert.Equal(Content[..10], await DownloadAsync(new(server.Http)));
        digest = Sha256(Content);
        await Assert.ThrowsAsync<ApiException>(() => DownloadAsync(new(server.Http)));
    }

    [Fact]
    public async Task Digest_of_compressed_bytes_does_not_fail_a_client_that_decompresses()
    {
        var sent = Compress(Content);
        await using var server = await StartPlainAsync(response =>
        {
            response.Headers.ContentEncoding = "gzip";
            response.Headers["Content-Digest"] = Sha256(sent);
            return response.Body.WriteAsync(sent).AsTask();
        });
        using var http = new HttpClient(new SocketsHttpHandler { AutomaticDecompression = DecompressionMethods.All }) { BaseAddress = server.Http.BaseAddress };

        Assert.Equal(Content, await DownloadAsync(new(http)));
        Assert.IsType<PeekResponse.Ok>(await new ProofClient(http).PeekAsync(new()));
    }

    [Fact]
    public async Task Digest_may_come_as_a_trailer()
    {
        var digest = Sha256(Content);
        await using var server = await StartPlainAsync(async response =>
        {
            response.DeclareTrailer("Content-Digest");
            await response.Body.WriteAsync(Content);
            response.AppendTrailer("Content-Digest", digest);
        });

        Assert.Equal(Content, await DownloadAsync(new(server.Http2)));
        digest = Sha256([1]);
        await Assert.ThrowsAsync<ApiException>(() => DownloadAsync(new(server.Http2)));
    }

    [Fact]
    public async Task Client_sends_a_digest_with_each_file_that_it_can_read_twice()
    {
        List<string> ofMessages = [];
        await using var proof = await ProofServer.StartAsync(before: app => app.Use((context, next) =>
        {
            ofMessages.Add(context.Request.Headers["Content-Digest"]);
            return next(context);
        }));
        var client = new ProofClient(proof.Server.Http, new() { SendDigests = true }).With(new() { UploadProgress = new Progress<TransferProgress>() });
        var path = Path.Combine(AppContext.BaseDirectory, "Starts", "ffmpeg.png");
        var inMemory = FilePart.FromBytes(Content, "a.csv");
        FilePart[] sequence =
        [
            FilePart.FromPath(path),
            FilePart.FromStream(new MemoryStream(Content), "a.csv"),
            FilePart.FromStream(new Trickle(Content, 5000), "a.csv"),
            inMemory.WithHeader("Content-Digest", Sha512(Content)),
        ];

        await client.BufferedAsync(new() { Body = new() { File = inMemory, Note = "hello" } });
        await client.AlbumAsync(new() { Body = new() { Files = sequence.ToAsyncEnumerable() } });
        await client.RawAsync(new() { Body = inMemory });
        await new ProofClient(proof.Server.Http).BufferedAsync(new() { Body = new() { File = inMemory } });

        string[] ofParts = [Sha256(Content), Sha256(File.ReadAllBytes(path)), Sha256(Content), null, Sha512(Content), null, null];
        Assert.Equal(ofParts, proof.Given.Select(file => file.Headers.GetValueOrDefault("Content-Digest")));
        Assert.Equal([null, null, Sha256(Content), null], ofMessages);
        Assert.Equal(4, proof.Commits);
    }

    [Fact]
    public async Task File_that_changes_after_it_was_hashed_is_refused()
    {
        await using var proof = await ProofServer.StartAsync();
        var bytes = Content.ToArray();
        var client = new ProofClient(proof.Server.Http, new()
        {
            SendDigests = true,
            EditRequest = (_, _) =>
            {
                bytes[1000]++;
                return default;
            },
        });

        var refusal = await Assert.ThrowsAsync<ApiException>(() => client.StreamedAsync(new() { Body = new() { File = FilePart.FromBytes(bytes, "a.csv") } }));

        Assert.Contains("do not match", refusal.BodyStart, StringComparison.Ordinal);
        Assert.Equal(0, proof.Commits);
    }

    static void Serve(ProofServer proof, string digest = null, string md5 = null) =>
        proof.Server.On<DownloadRequest, DownloadResponse>(_ =>
            new DownloadResponse.Status2XX(200, FilePart.FromBytes(Content, "a.txt")) { ContentDigest = digest, ContentMD5 = md5 }
        );

    static Task<Server> StartPlainAsync(Func<HttpResponse, Task> respond) => Server.StartAsync(app => app.Run(context => respond(context.Response)));

    static async Task<byte[]> DownloadAsync(ProofClient client)
    {
        using var response = (DownloadResponse.Status2XX)await client.DownloadAsync(new());
        return await response.Body.ReadAllBytesAsync();
    }
}
