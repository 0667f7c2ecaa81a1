using System.IO.Compression;
using Microsoft.AspNetCore.WebUtilities;
using MultipartGen.Tests.Site;
using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

/// <summary>Nothing is committed from a bad request, and what is committed is what was checked.</summary>
public sealed class CommitTests
{
    static readonly byte[] Content = Body.Noise(50_000);
    static readonly Body Late = Body.Form(Body.File("file", Content), Body.Field("note", "late"));

    [Theory]
    [InlineData("image/png; x=1, text/html", "image/png; x=1")]
    [InlineData("image/png; x=\"a, b\"; y=2", "image/png; x=\"a, b\"; y=2")]
    [InlineData("image/png; x=\"a\", text/html", "image/png; x=\"a\"")]
    [InlineData("image/png; x=\"a\\\", text/html", "image/png")]
    [InlineData("image/png; x=a\"b, text/html", "image/png")]
    [InlineData("image/png;, text/html", "image/png")]
    [InlineData("image/png; type=text/xml", "image/png; type=\"text/xml\"")]
    [InlineData("image/png, text/html", null)]
    [InlineData("image/png text/html", null)]
    public async Task File_has_the_one_media_type_that_was_checked(string sent, string seen)
    {
        await using var server = await Sites.StartAsync();
        server.On<PictureRequest, PictureResponse>(request => new PictureResponse.Ok(request.Body.File.ContentType));
        server.On<PutPictureRequest, PutPictureResponse>(request => new PutPictureResponse.Ok(request.Body.ContentType));
        Answer[] answers =
        [
            await server.SendAsync("POST /picture", Body.Form(Body.Part("file", [1], "a.html", [$"Content-Type: {sent}"]))),
            await server.SendAsync("PUT /picture", new([1], sent), "Content-Disposition: attachment; filename=a.html"),
        ];
        Assert.All(answers, answer => Assert.Equal(seen ?? "415", answer.Status == 200 ? answer.Text : $"{answer.Status}"));
    }

    [Fact]
    public async Task Download_and_part_go_out_with_one_media_type()
    {
        var file = FilePart.FromBytes(Content, "a.png", "image/png; x=1, text/html");
        await using var server = await Server.StartAsync(app => app.MapTransferApi());
        server.On<DownloadRequest, DownloadResponse>(_ => new DownloadResponse.Ok(file));
        Assert.Equal("image/png; x=1", (await server.SendAsync("GET /download")).Headers["Content-Type"]);
        using var form = new FormContent().Add("file", file);
        Assert.Contains("Content-Type: image/png; x=1\r\n", await form.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("read")]
    [InlineData("read synchronously")]
    [InlineData("copy")]
    public async Task Last_byte_waits_for_the_rest_of_the_request(string way)
    {
        await using var server = await Server.StartAsync(app => app.MapTransferApi());
        byte[] stored = null;
        server.On<StreamedRequest, StreamedResponse>(
            async (request, token) =>
            {
                stored = new byte[Content.Length];
                if (way == "copy")
                    await request.Body.File.CopyToAsync(new MemoryStream(stored), token);
                else if (way == "read")
                    await request.Body.File.OpenRead().ReadExactlyAsync(stored, token);
                else
                    request.Body.File.OpenRead().ReadExactly(stored);
                return new StreamedResponse.Ok("");
            }
        );
        (await server.SendAsync("POST /streamed", Late)).Is(400, "before");
        Assert.NotEqual(Content, stored);
        (await server.SendAsync("POST /streamed", Body.Form(Body.File("file", Content)))).Is(200);
        Assert.Equal(Content, stored);
    }

    [Fact]
    public async Task Handler_that_stops_early_gets_no_success_for_a_bad_request()
    {
        await using var server = await Sites.StartAsync(use: app => app.MapTransferApi());
        server.On<StreamedRequest, StreamedResponse>(request => new StreamedResponse.Ok($"{request.Body.File.OpenRead().ReadByte()}"));
        server.On<AlbumRequest, AlbumResponse>(async (request, token) => new AlbumResponse.Ok((await request.Body.Files.FirstAsync(token)).Name));
        server.On<RawRequest, RawResponse>(_ => new RawResponse.Ok(""));
        server.On<PostLinesRequest, PostLinesResponse>(async (request, token) => new PostLinesResponse.Ok($"{await request.Body.FirstAsync(token)}"));

        (await server.SendAsync("POST /streamed", Late)).Is(400, "before");
        var album = Body.Form(Body.File("photos", Content), Body.File("photos", Content));
        (await server.SendAsync("POST /album", album)).Is(200);
        (await server.SendAsync("POST /album", album with { Bytes = album.Bytes[..^10] })).Is(400, "cut off");
        (await server.SendAsync("PUT /raw", Body.Text("1\r\na\r\nzz\r\n", "text/plain"), "Transfer-Encoding: chunked")).Is(400);
        (await server.SendAsync("POST /lines", Body.Text("1\n2\n", "application/jsonl"))).Is(200, "1");
        Assert.Equal(["[1]"], (await server.SendAsync("POST /lines", Body.Text("1\ntrue\n", "application/jsonl"))).Is(400).ErrorKeys);
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Filters_own_success_waits_for_the_request_too()
    {
        await using var server = await Server.StartAsync(app =>
            app.MapTransferApi(options => options.AddFilter((_, _) => new(Results.Text("done"))))
        );
        (await server.SendAsync("POST /streamed", Late)).Is(400, "before");
    }

    [Fact]
    public async Task Handler_may_refuse_before_the_body_is_sent()
    {
        await using var server = await Sites.StartAsync();
        server.On<MirrorRequest, MirrorResponse>(_ => new MirrorResponse.Conflict());
        using var connection = await server.ConnectAsync();
        await connection.BeginAsync("POST /mirror", new(Content, "application/octet-stream"), "Expect: 100-continue");
        (await connection.ReadAnswerAsync()).Is(409);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public async Task Live_file_can_be_the_response_to_a_caller_that_sends_all_first(bool http2, bool asStream)
    {
        await using var server = await Sites.StartAsync();
        server.On<MirrorRequest, MirrorResponse>(request => new MirrorResponse.Ok(
            asStream ? FilePart.FromStream(request.Body.OpenRead(), null) : request.Body
        ));
        var large = Body.Noise(24 << 20);
        using var response = await (http2 ? server.Http2 : server.Http).PostAsync("/mirror", new Body(large, "application/octet-stream").ToContent()).Soon();
        var mirrored = await response.Content.ReadAsByteArrayAsync();
        Assert.True(large.AsSpan().SequenceEqual(mirrored));
    }

    [Fact]
    public async Task Compressed_raw_body_is_refused_unless_the_spec_takes_its_coding()
    {
        await using var server = await Sites.StartAsync();
        server.On<PutObjectRequest, PutObjectResponse>(request => new PutObjectResponse.Ok($"{request.ContentEncoding} {request.Body.Length}"));
        var body = new Body(Compress("gzip", Content), "application/octet-stream");
        Assert.Equal("identity", (await server.SendAsync("POST /mirror", body, "Content-Encoding: gzip")).Is(415).Headers["Accept-Encoding"]);
        (await server.SendAsync("PUT /objects", body, "Content-Encoding: gzip")).Is(200, $"gzip {body.Bytes.Length}");
    }

    [Theory]
    [InlineData("gzip", false)]
    [InlineData("gzip", true)]
    [InlineData("deflate", false)]
    [InlineData("br", true)]
    public async Task Only_a_whole_compressed_stream_is_taken(string coding, bool isBuffered)
    {
        await using var server = await Server.StartAsync(
            app =>
            {
                app.UseRequestDecompression();
                if (isBuffered)
                    app.Use(Buffering);
                app.MapTransferApi();
            },
            services => services.AddRequestDecompression()
        );
        server.On<RawRequest, RawResponse>(async (request, token) => new RawResponse.Ok($"<{(await request.Body.ReadAllBytesAsync(token)).Length}>"));
        var whole = Compress(coding, Content);
        (await SendAsync(whole)).Is(200, "<50000>");
        foreach (var length in new[] { 1, 12, whole.Length / 2, whole.Length - 8, whole.Length - 4, whole.Length - 1 })
            (await SendAsync(whole[..length])).Is(400, "decompressed");
        if (coding == "gzip")
            (await SendAsync([.. whole, .. whole])).Is(200, "<100000>");
        Assert.Empty(server.Errors);

        Task<Answer> SendAsync(byte[] bytes) => server.SendAsync("PUT /raw", new(bytes, "application/pdf"), $"Content-Encoding: {coding}");

        static Task Buffering(HttpContext context, RequestDelegate next)
        {
            context.Request.EnableBuffering();
            return next(context);
        }
    }

    [Theory]
    [InlineData("PUT /raw")]
    [InlineData("POST /buffered")]
    public async Task Failure_of_the_servers_disk_is_a_logged_500(string request)
    {
        using var folder = new TempFolder();
        await using var server = await Server.StartAsync(app =>
        {
            app.Use(
                (context, next) =>
                {
                    context.Request.Body = new FileBufferingReadStream(context.Request.Body, 10, null, folder["missing"]);
                    return next(context);
                }
            );
            app.MapTransferApi();
        });
        (await server.SendAsync(request, Body.Form(Body.File("file", Content)))).Is(500);
        Assert.IsAssignableFrom<IOException>(Assert.Single(server.Errors).Exception);
    }

    [Theory]
    [InlineData(null, "\"old\"", 200)]
    [InlineData(null, "Wed, 21 Oct 2015 07:28:00 GMT", 200)]
    [InlineData("\"new\"", "Wed, 21 Oct 2015 07:28:00 GMT", 200)]
    [InlineData("\"new\"", "\"old\"", 200)]
    [InlineData("\"new\"", "nonsense", 200)]
    [InlineData("W/\"new\"", "W/\"new\"", 200)]
    [InlineData("\"new\"", "\"new\"", 206)]
    public async Task Range_is_served_only_of_the_version_that_was_asked_for(string version, string condition, int status)
    {
        await using var server = await Server.StartAsync(app => app.MapTransferApi());
        server.On<DownloadRequest, DownloadResponse>(_ => new DownloadResponse.Ok(FilePart.FromBytes("0123"u8.ToArray(), "a")) { ETag = version });
        var answer = (await server.SendAsync("GET /download", null, "Range: bytes=2-", $"If-Range: {condition}")).Is(status);
        Assert.Equal(status == 206 ? "23" : "0123", answer.Text);
    }

    [Theory]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.UserWrite)]
    [InlineData(UnixFileMode.UserRead | UnixFileMode.GroupRead | UnixFileMode.GroupWrite)]
    public async Task Saving_over_a_file_keeps_who_may_read_it(UnixFileMode mode)
    {
        if (OperatingSystem.IsWindows())
            return;
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder["a"], "old");
        File.SetUnixFileMode(folder["a"], mode | UnixFileMode.SetUser);
        await FilePart.FromBytes(Content, null).SaveAsync(folder["a"]);
        Assert.Equal(mode, File.GetUnixFileMode(folder["a"]));
    }

    [Fact]
    public async Task Synchronous_readers_of_slow_callers_each_get_a_thread_of_their_own()
    {
        const int Callers = 40;
        await using var server = await Server.StartAsync(app => app.MapTransferApi());
        server.On<RawRequest, RawResponse>(request => new RawResponse.Ok($"<{request.Body.OpenRead().ReadByte()}>"));
        var connections = await Task.WhenAll(Enumerable.Range(0, Callers).Select(_ => server.ConnectAsync()));
        foreach (var connection in connections)
        {
            await connection.BeginAsync("PUT /raw", new([7], "image/png"), "Expect: 100-continue");
            (await connection.ReadAnswerAsync()).Is(100);
        }

        await WaitForMinimumAsync().Soon();
        foreach (var connection in connections)
        {
            await connection.SendAsync([7]);
            (await connection.ReadAnswerAsync()).Is(200, "<7>");
            connection.Dispose();
        }

        static async Task WaitForMinimumAsync()
        {
            for (var workers = 0; workers <= Callers; ThreadPool.GetMinThreads(out workers, out _))
                await Task.Delay(5);
        }
    }

    static byte[] Compress(string coding, byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (
            Stream packer = coding switch
            {
                "gzip" => new GZipStream(packed, CompressionLevel.Fastest),
                "deflate" => new ZLibStream(packed, CompressionLevel.Fastest),
                _ => new BrotliStream(packed, CompressionLevel.Fastest),
            }
        )
            packer.Write(bytes);
        return packed.ToArray();
    }
}
