using MultipartGen.Tests.Proof;

namespace MultipartGen.Tests;

public sealed class ContentCheckTests
{
    static readonly byte[] Png = [.. SignatureTests.StartOf("ffmpeg.png"), .. Body.Noise(200_000)];
    static readonly byte[] Page = "<html><script>alert(1)</script>"u8.ToArray();

    public static TheoryData<string> Uploads => ["POST /buffered", "POST /streamed", "POST /album", "PUT /raw"];

    [Theory]
    [MemberData(nameof(Uploads))]
    public async Task False_type_is_refused_before_a_handler_has_the_file(string request)
    {
        await using var proof = await StartAsync();

        (await proof.SendFileAsync(request, Page, "image/png")).Is(415, "said to be image/png");
        (await proof.SendFileAsync(request, Page, "Image/X-PNG; a=b")).Is(415);
        (await proof.SendFileAsync(request, [], "image/png")).Is(415);
        (await proof.SendFileAsync(request, [.. Page, .. Png], "image/png")).Is(415);

        Assert.Empty(proof.Given);
        Assert.Empty(proof.Server.Errors);
    }

    [Theory]
    [MemberData(nameof(Uploads))]
    public async Task True_file_arrives_whole_under_its_own_type(string request)
    {
        await using var proof = await StartAsync();

        (await proof.SendFileAsync(request, Png, "image/png")).Is(200, $"[image/png of {Png.Length}]");
        Assert.Equal(Png, proof.Read.ToArray());
        (await proof.SendFileAsync(request, Png, "image/jpeg", "a.jpg")).Is(200, $"[image/png of {Png.Length}]");
        (await proof.SendFileAsync(request, Png[..8], "image/png")).Is(200, "[image/png of 8]");
        (await proof.SendFileAsync(request, Page, "text/csv")).Is(200, "text/csv");
    }

    [Theory]
    [InlineData("POST /buffered")]
    [InlineData("POST /streamed")]
    [InlineData("PUT /raw")]
    public async Task File_of_a_type_that_is_not_allowed_cannot_pass_as_one_that_is(string request)
    {
        await using var proof = await StartAsync();

        (await proof.SendFileAsync(request, SignatureTests.StartOf("ffmpeg.gif"), "image/png")).Is(415, "those of image/gif");
        (await proof.SendFileAsync(request, SignatureTests.StartOf("ffmpeg.gif"), "image/gif")).Is(415, "image/png");
    }

    [Fact]
    public async Task Part_with_a_missing_or_careless_type_is_judged_by_its_bytes()
    {
        await using var proof = await StartAsync();

        (await proof.SendFileAsync("POST /buffered", Png, "application/octet-stream", "blob")).Is(200, "image/png");
        (await proof.SendFileAsync("POST /buffered", Page, "application/octet-stream", "a.png")).Is(415);
        (await proof.Server.SendAsync("POST /album", Body.Form(Body.File("file", Page, "a.png")))).Is(415);
        (await proof.SendFileAsync("POST /buffered", "a,b"u8.ToArray(), "application/vnd.ms-excel", "a.csv")).Is(200, "text/csv");
        (await proof.SendFileAsync("POST /buffered", [], "image/png", fileName: "")).Is(200, "[]");
    }

    [Fact]
    public async Task Part_is_judged_after_its_transfer_encoding_is_undone()
    {
        await using var proof = await StartAsync();
        var text = Encoding.ASCII.GetBytes(Convert.ToBase64String(Png));

        (await proof.SendFileAsync("POST /streamed", text, "image/png", "a", "Content-Transfer-Encoding: base64")).Is(200);

        Assert.Equal(Png, proof.Read.ToArray());
    }

    [Fact]
    public async Task Live_file_is_refused_before_the_rest_is_sent()
    {
        await using var proof = await StartAsync();
        var form = Body.Form(Body.File("file", new byte[1 << 20]));
        using var connection = await proof.Server.ConnectAsync();

        await connection.BeginAsync("POST /streamed", form);
        await connection.SendAsync(form.Bytes[..2000]);

        (await connection.ReadAnswerAsync()).Is(415);
    }

    [Fact]
    public async Task Check_is_off_unless_asked_for_and_can_be_set_for_one_operation()
    {
        await using var proof = await ProofServer.StartAsync(options => options.Operation("streamed").CheckContent = true);

        (await proof.SendFileAsync("POST /buffered", Page, "image/png")).Is(200);
        (await proof.SendFileAsync("PUT /raw", Page, "image/png")).Is(200);
        (await proof.SendFileAsync("POST /streamed", Page, "image/png")).Is(415);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(1444)]
    [InlineData(5000)]
    public async Task Blocks_of_any_size_give_the_same_type_and_bytes(int size)
    {
        var tar = SignatureTests.StartOf("tar.tar");
        var form = Body.Form(Body.File("first", tar), Body.File("second", Png[..9000], "a.gif"));
        using var reader = new PartReader(new Trickle(form.Bytes, size), form.Type, new() { CheckContent = true });

        var first = await reader.ReadNextAsync();
        Assert.Equal(tar, await first.ReadAllBytesAsync());
        var second = await reader.ReadNextAsync();
        Assert.Equal(Png[..9000], await second.ReadAllBytesAsync());
        Assert.Equal(("application/x-tar", "image/png"), (first.ContentType, second.ContentType));
    }

    [Fact]
    public async Task Client_checks_a_download_when_asked_but_not_a_range()
    {
        await using var proof = await ProofServer.StartAsync();
        var content = Png;
        proof.Server.On<DownloadRequest, DownloadResponse>(_ => new DownloadResponse.Status2XX(200, FilePart.FromBytes(content, "a", "image/jpeg")));
        var client = new ProofClient(proof.Server.Http, new() { CheckContent = true });

        using var whole = (DownloadResponse.Status2XX)await client.DownloadAsync(new());
        Assert.Equal("image/png", whole.Body.ContentType);
        Assert.Equal(Png, await whole.Body.ReadAllBytesAsync());

        content = Page;
        await Assert.ThrowsAsync<ApiException>(() => client.DownloadAsync(new()));
        proof.Server.Http.DefaultRequestHeaders.Range = new(1, 4);
        using var range = (DownloadResponse.Status2XX)await client.DownloadAsync(new());
        Assert.Equal("html", await range.Body.ReadAllTextAsync());
    }

    static Task<ProofServer> StartAsync() => ProofServer.StartAsync(options => options.CheckContent = true);
}
