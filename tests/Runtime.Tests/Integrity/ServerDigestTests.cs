using static MultipartGen.Tests.Digests;

namespace MultipartGen.Tests;

public sealed class ServerDigestTests
{
    static readonly byte[] Content = Body.Noise(300_000);
    static readonly byte[] Other = [1];

    public static TheoryData<string> Uploads => ["POST /buffered", "POST /streamed", "POST /album", "PUT /raw"];

    [Theory]
    [MemberData(nameof(Uploads))]
    public async Task File_with_its_digest_arrives_whole(string request)
    {
        await using var proof = await ProofServer.StartAsync();
        string[] headers = [Header(Content), $"content-digest: future=:AAAA:, {Sha512(Content)};note=1", $"Content-MD5: {Md5(Content)}"];

        foreach (var header in headers)
            (await proof.SendFileAsync(request, Content, "text/csv", "a", header)).Is(200);
        (await proof.SendFileAsync(request, [], "text/csv", "a", Header([]))).Is(200, "of 0");

        Assert.Equal(Body.Repeat(Content, 3), proof.Read.ToArray());
    }

    [Theory]
    [MemberData(nameof(Uploads))]
    public async Task File_with_another_digest_fails_before_its_last_byte(string request)
    {
        await using var proof = await ProofServer.StartAsync();
        string[][] wrong =
        [
            [Header(Other)],
            [$"Content-Digest: {Sha256(Content)}, {Sha512(Other)}"],
            [Header(Other), Header(Content)],
            [Header(Content), $"Content-MD5: {Md5(Other)}"],
        ];

        foreach (var headers in wrong)
        {
            proof.Read.SetLength(0);
            var answer = (await proof.SendFileAsync(request, Content, "text/csv", "a", headers)).Is(400, "do not match");
            Assert.Equal([request == "PUT /raw" ? "$" : "file"], answer.ErrorKeys);
            Assert.InRange(proof.Read.Length, 0, Content.Length - 1);
        }

        (await proof.SendFileAsync(request, [], "text/csv", "a", Header(Other))).Is(400);
        Assert.Equal(0, proof.Commits);
        Assert.Empty(proof.Server.Errors);
    }

    [Theory]
    [InlineData("POST /buffered")]
    [InlineData("POST /streamed")]
    public async Task Digest_of_a_form_covers_all_of_it(string request)
    {
        await using var proof = await ProofServer.StartAsync();
        var form = Body.Form(Body.Field("note", "hello"), Body.File("file", Content));
        var withEpilogue = form with { Bytes = [.. form.Bytes, .. new byte[100_000]] };

        (await proof.Server.SendAsync(request, withEpilogue, Header(form.Bytes))).Is(400, "Content-Digest");
        Assert.InRange(proof.Read.Length, 0, Content.Length - 1);
        (await proof.Server.SendAsync(request, withEpilogue, Header(withEpilogue.Bytes))).Is(200);
        Assert.Equal(1, proof.Commits);
    }

    [Fact]
    public async Task Fields_documents_and_nested_forms_are_verified_too()
    {
        await using var proof = await ProofServer.StartAsync();
        var json = Body.Json("\"hello\"");
        var inner = "--in\r\nContent-Disposition: attachment; filename=a\r\n\r\nabc\r\n--in--"u8.ToArray();

        (await proof.Server.SendAsync("POST /note", json, Header(json.Bytes))).Is(200, "hello");
        (await proof.Server.SendAsync("POST /note", json, Header(Other))).Is(400);
        (await SendFieldAsync(Header(json.Bytes))).Is(200);
        Assert.Equal(["note"], (await SendFieldAsync(Header(Other))).Is(400).ErrorKeys);
        (await SendNestedAsync(Header(inner))).Is(200, "of 3");
        (await SendNestedAsync(Header(Other))).Is(400, "do not match");

        Task<Answer> SendFieldAsync(string header) => proof.Server.SendAsync("POST /buffered", Body.Form(Body.Part("note", json.Bytes, null, [header])));

        Task<Answer> SendNestedAsync(string header) =>
            proof.Server.SendAsync("POST /album", Body.Form(Body.Part("file", inner, null, ["Content-Type: multipart/mixed; boundary=in", header])));
    }

    [Theory]
    // The example of RFC 9530, appendix B.1.
    [InlineData("Content-Digest: sha-256=:RK/0qy18MlBSVnWgjwz6lZEWjP/lF5HF9bvEF8FabDg=:", 200)]
    [InlineData("Content-Digest: sha-256=:RK/0qy18MlBSVnWgjwz6lZEWjP/lF5HF9bvEF8FabDg:", 200)]
    [InlineData("Content-Digest: SHA-256=RK/0qy18MlBSVnWgjwz6lZEWjP/lF5HF9bvEF8FabDg=", 200)]
    [InlineData("Content-Digest: sha-256=44aff4ab2d7c3250525675a08f0cfa9591168cffe51791c5f5bbc417c15a6c38", 200)]
    [InlineData("Content-Digest: unixsum=30637, future=:AAAA:", 200)]
    [InlineData("Content-Digest: sha-256=:AAAA:", 400)]
    [InlineData("Content-Digest: sha-256", 400)]
    [InlineData("Content-MD5: not a digest", 400)]
    public async Task Header_is_read_where_it_has_one_meaning(string header, int status)
    {
        await using var proof = await ProofServer.StartAsync();

        (await proof.SendFileAsync("PUT /raw", "{\"hello\": \"world\"}\n"u8.ToArray(), "text/csv", "a", header)).Is(status);
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("br")]
    public async Task Digest_of_a_compressed_body_is_of_the_bytes_that_were_sent(string coding)
    {
        await using var proof = await ProofServer.StartAsync(before: app => app.UseRequestDecompression());
        var sent = Compress(Content, coding);

        (await proof.SendFileAsync("PUT /raw", sent, "text/csv", "a", $"Content-Encoding: {coding}", Header(sent))).Is(200, $"of {Content.Length}");
        (await proof.SendFileAsync("PUT /raw", sent, "text/csv", "a", $"Content-Encoding: {coding}", Header(Content))).Is(400, "do not match");
    }

    [Fact]
    public async Task Part_in_base64_may_have_the_digest_of_either_form_and_is_relayed_without_it()
    {
        await using var proof = await ProofServer.StartAsync();
        var text = Encoding.ASCII.GetBytes(Convert.ToBase64String(Content));

        (await SendAsync(Header(text))).Is(200);
        Assert.Empty(proof.Given.Single().OwnHeaders);
        (await SendAsync($"Content-MD5: {Md5(Content)}")).Is(200);
        (await SendAsync(Header(Other))).Is(400);

        Task<Answer> SendAsync(string header) => proof.SendFileAsync("POST /streamed", text, "text/csv", "a", "Content-Transfer-Encoding: base64", header);
    }

    [Fact]
    public async Task Digest_may_come_as_a_trailer()
    {
        await using var proof = await ProofServer.StartAsync();

        (await SendAsync(Sha512("abc"u8.ToArray()))).Is(200, "of 3");
        (await SendAsync(Sha256(Other))).Is(400, "do not match");

        Task<Answer> SendAsync(string digest) => proof.Server.SendAsync(
            "PUT /raw",
            Body.Text($"3\r\nabc\r\n0\r\nContent-Digest: {digest}\r\n\r\n", "text/csv"),
            "Transfer-Encoding: chunked",
            "Trailer: Content-Digest"
        );
    }

    [Theory]
    [MemberData(nameof(Uploads))]
    public async Task Check_can_be_turned_off(string request)
    {
        await using var proof = await ProofServer.StartAsync(options => options.CheckDigests = false);

        (await proof.SendFileAsync(request, Content, "text/csv", "a", Header(Other))).Is(200);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(1000)]
    public async Task Blocks_of_any_size_give_the_same_bytes_and_verdict(int size)
    {
        var content = Content[..3000];
        var form = Body.Form(Body.Part("right", content, "a", [Header(content)]), Body.Part("wrong", content, "a", [Header(Other)]));
        using var reader = new PartReader(new Trickle(form.Bytes, size), form.Type);

        Assert.Equal(content, await (await reader.ReadNextAsync()).ReadAllBytesAsync());
        var wrong = (await reader.ReadNextAsync()).OpenRead();
        await Assert.ThrowsAsync<BindingException>(async () => await wrong.ReadExactlyAsync(new byte[content.Length]));
    }
}
