using System.IO.Compression;
using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

public sealed class TransportTests
{
    const int Limit = 100_000;

    static readonly Body Small = Body.Form(Body.Field("note", "hello"), Body.File("file", "abc"u8.ToArray()));
    static readonly Body TooLarge = Body.Form(Body.File("file", new byte[Limit * 100]));

    public static TheoryData<string> Uploads => ["POST /buffered", "POST /streamed", "PUT /raw"];

    [Theory]
    [MemberData(nameof(Uploads))]
    public async Task Continue_is_sent_only_for_a_body_that_will_be_read(string request)
    {
        await using var server = await StartAsync();
        using var refused = await server.ConnectAsync();
        await refused.BeginAsync(request, TooLarge, "Expect: 100-continue");
        (await refused.ReadAnswerAsync()).Is(413, "MaxBodySize");

        using var welcome = await server.ConnectAsync();
        await welcome.BeginAsync(request, Small, "Expect: 100-continue");
        (await welcome.ReadAnswerAsync()).Is(100);
        await welcome.SendAsync(Small.Bytes);
        (await welcome.ReadAnswerAsync()).Is(200, "abc");
    }

    [Theory]
    [MemberData(nameof(Uploads))]
    public async Task Chunked_body_is_read_and_is_refused_as_soon_as_it_crosses_the_limit(string request)
    {
        await using var server = await StartAsync();
        (await SendChunkedAsync([.. Small.Bytes.Chunk(7).SelectMany(Chunk), .. Chunk([])])).Is(200, "abc");
        (await SendChunkedAsync(Chunk(TooLarge.Bytes[..(Limit + 1)]))).Is(413, "MaxBodySize");
        (await SendChunkedAsync([.. Chunk(Small.Bytes[..^45]), .. "zz\r\n"u8])).Is(400);
        Assert.Empty(server.Errors);

        Task<Answer> SendChunkedAsync(byte[] bytes) =>
            server.SendAsync(request, Small with { Bytes = bytes }, "Transfer-Encoding: chunked");

        static byte[] Chunk(byte[] bytes) => [.. Encoding.ASCII.GetBytes($"{bytes.Length:x}\r\n"), .. bytes, .. "\r\n"u8];
    }

    [Theory]
    [MemberData(nameof(Uploads))]
    public async Task Limits_count_decompressed_bytes(string request)
    {
        await using var server = await StartAsync(app => app.UseRequestDecompression());
        (await server.SendAsync(request, Zipped(Small), "Content-Encoding: gzip")).Is(200, "abc");
        Assert.InRange(Zipped(TooLarge).Bytes.Length, 1, Limit);
        (await server.SendAsync(request, Zipped(TooLarge), "Content-Encoding: gzip")).Is(413, "MaxBodySize");
        (await server.SendAsync(request, Small, "Content-Encoding: gzip")).Is(400, "decompressed");
        (await server.SendAsync(request, Small, "Content-Encoding: br")).Is(400, "decompressed");
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Http2_carries_uploads_and_refusals()
    {
        await using var server = await StartAsync();
        var client = new TransferClient(server.Http2);
        await Seen.ArrivesAsync(
            client,
            new StreamedRequest
            {
                Body = new() { Note = "ö", File = FilePart.FromBytes(Body.Noise(90_000), "a.bin") },
            }
        );
        var refusal = await Assert.ThrowsAsync<ApiException>(() =>
            client.BufferedAsync(new() { Body = new() { File = FilePart.FromStream(new PiecemealStream(TooLarge.Bytes), "a") } })
        );
        Assert.Contains("MaxBodySize", refusal.BodyStart, StringComparison.Ordinal);
        Assert.Empty(server.Errors);
    }

    [Theory]
    [InlineData("POST /buffered", "1073741824")]
    [InlineData("POST /streamed", "68719476736")]
    [InlineData("PUT /raw", "68719476736")]
    public async Task Default_size_limit_depends_on_the_kind_of_body(string request, string limit)
    {
        await using var server = await Server.StartAsync(app => app.MapTransferApi());
        (await server.SendAsync(request, Small, "Content-Length: 99000000000")).Is(413, limit);
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public async Task Body_that_other_middleware_has_read_is_reported_plainly(bool chunked, bool buffered)
    {
        await using var server = await StartAsync(app =>
            app.Use(
                async (context, next) =>
                {
                    if (buffered)
                        context.Request.EnableBuffering();
                    await (buffered ? context.Request.Body.CopyToAsync(Stream.Null) : context.Request.ReadFormAsync());
                    await next(context);
                }
            )
        );
        server.Http.DefaultRequestHeaders.TransferEncodingChunked = chunked;
        Assert.Equal(500, (int)(await server.Http.PostAsync("/streamed", Small.ToContent())).StatusCode);
        Assert.Contains("already read", Assert.Single(server.Errors).Exception.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Body_that_other_middleware_has_rewound_is_read_again()
    {
        await using var server = await StartAsync(app =>
            app.Use(
                async (context, next) =>
                {
                    context.Request.EnableBuffering();
                    await context.Request.ReadFormAsync();
                    context.Request.Body.Position = 0;
                    await next(context);
                }
            )
        );
        (await server.SendAsync("POST /streamed", Small)).Is(200, "hello");
    }

    [Fact]
    public async Task Field_is_refused_as_soon_as_it_crosses_its_limit()
    {
        await using var server = await Server.StartAsync(app => app.MapTransferApi(options => options.MaxFieldSize = 100));
        var body = Body.Form(Body.Field("note", new('x', 10_000)));
        (await server.SendAsync("POST /buffered", body with { Bytes = body.Bytes[..200] }, $"Content-Length: {body.Bytes.Length}")).Is(
            413,
            "MaxFieldSize"
        );
    }

    static Body Zipped(Body body)
    {
        using var bytes = new MemoryStream();
        using (var zip = new GZipStream(bytes, CompressionLevel.Optimal))
            zip.Write(body.Bytes);
        return body with { Bytes = bytes.ToArray() };
    }

    static Task<Server> StartAsync(Action<WebApplication> use = null) =>
        Server.StartAsync(
            app =>
            {
                use?.Invoke(app);
                app.MapTransferApi(options => options.MaxBodySize = Limit);
            },
            services => services.AddRequestDecompression()
        );
}
