using CsCheck;
using Microsoft.AspNetCore.WebUtilities;

namespace MultipartGen.Tests;

public sealed class PartReaderTests
{
    const string Type = "multipart/mixed; boundary=b";

    // Pieces of delimiters, so that random content keeps coming close to one.
    static readonly Gen<byte[]> Content = Gen.OneOfConst(
            "\r",
            "\n",
            "\r\n",
            "-",
            "--",
            "\r\n--",
            "\r\n------conformance7MA4YWx",
            "x--" + Body.Boundary + "x",
            " ",
            "ö",
            "\0",
            new string('y', 5000)
        )
        .Array[0, 12]
        .Select(pieces => Encoding.UTF8.GetBytes(string.Concat(pieces)));

    static readonly Gen<Body> Forms = Gen.Select(Gen.String[Gen.Char.AlphaNumeric, 1, 8], Content, Gen.Bool, (name, content, isFile) =>
            Body.Part(name, content, isFile ? name + ".bin" : null, [])
        )
        .Array[1, 6]
        .Select(parts => Body.Form(parts));

    [Theory]
    [InlineData("--b\r\n\r\none\r\n--b\r\nA: 1\r\n\r\ntwo\r\n--b--\r\n", "one", "two")]
    [InlineData("preamble\r\n--b \t\r\n\r\n\r\n\r\n--b-- \r\nepilogue", "\r\n")]
    [InlineData("--b\r\n\r\n--b\r\n\r\n\r\n--b--", "", "")]
    [InlineData("--b\r\n\r\n-\r\n--b\r\n\r\n--\r\n--b\r\n\r\n--bx\r\n--b--", "-", "--", "--bx")]
    [InlineData(
        "--b\r\n\r\n\r\r\n\r\n-\r\n--\r\n--b-\r\n--b x\r\n--b\rx\r\n--b--x\r\r\n--b--",
        "\r\r\n\r\n-\r\n--\r\n--b-\r\n--b x\r\n--b\rx\r\n--b--x\r"
    )]
    [InlineData(
        "--b\r\nContent-Transfer-Encoding: base64\r\n\r\nYWJj\r\nZGVm\r\nZw==\r\n--b\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\na=3D= \r\nb\r\nc=\r\n--b--",
        "abcdefg",
        "a=b\r\nc"
    )]
    [InlineData("--b--")]
    public async Task Parts_are_the_same_for_every_pair_of_cuts(string text, params string[] contents)
    {
        var body = Body.Text(text, Type);
        for (var first = 0; first < text.Length; first++)
            for (var second = first; second < text.Length; second++)
                Assert.Equal(contents, (await ReadAsync(body, first, second)).Select(part => part.Content));
    }

    [Theory]
    [InlineData("axios-nested")]
    [InlineData("chromium-form")]
    [InlineData("curl")]
    [InlineData("go")]
    [InlineData("node-fetch")]
    [InlineData("node-form-data")]
    [InlineData("python-requests")]
    public async Task Recorded_body_reads_as_in_AspNetCore_for_every_cut(string name)
    {
        var body = Body.Recorded(name);
        var expected = await ReadWithAspNetCoreAsync(body);
        for (var cut = 0; cut < body.Bytes.Length; cut++)
            Assert.Equal(expected, await ReadAsync(body, cut));
    }

    [Fact]
    public async Task Body_cut_off_at_any_offset_is_refused()
    {
        const string Whole = "--b\r\nA: 1\r\n\r\none\r\n--b\r\n\r\ntwo\r\n--b--";
        for (var length = 0; length < Whole.Length; length++)
            Assert.Equal(400, (await Assert.ThrowsAsync<BindingException>(() => ReadAsync(Body.Text(Whole[..length], Type)))).StatusCode);
    }

    [Fact]
    public Task Valid_bodies_read_as_in_AspNetCore_and_MimeKit_however_they_are_cut() =>
        Gen.Select(Forms, Gen.Int[0, 3000].Array[0, 20])
            .SampleSeededAsync(300, async sample =>
            {
                var (body, cuts) = sample;
                var parts = await ReadAsync(body, cuts);
                Assert.Equal(await ReadWithAspNetCoreAsync(body), parts);
                Assert.Equal(Mime.Parse(body).Select(part => (part.ContentDisposition.Parameters["name"], Mime.TextOf(part))), parts);
            });

    [Fact]
    public async Task Part_that_was_passed_cannot_be_read_and_the_stream_stays_open()
    {
        var stream = new PiecemealStream("--b\r\nX-A: 1\r\nx-a: 2\r\n\r\none\r\n--b\r\n\r\ntwo\r\n--b--"u8.ToArray());
        using (var reader = new PartReader(stream, Type))
        {
            var (first, second) = (await reader.ReadNextAsync(), await reader.ReadNextAsync());
            Assert.Equal("1, 2", first.Headers["X-A"]);
            Assert.Throws<InvalidOperationException>(first.OpenRead);
            Assert.Equal("two", await second.ReadAllTextAsync());
            Assert.Null(await reader.ReadNextAsync());
        }

        Assert.False(stream.IsDisposed);
    }

    static async Task<List<(string Name, string Content)>> ReadAsync(Body body, params int[] cuts)
    {
        using var reader = new PartReader(new PiecemealStream(body.Bytes, cuts), body.Type);
        var parts = new List<(string, string)>();
        await foreach (var part in reader)
            parts.Add((part.Name, Encoding.UTF8.GetString(await part.ReadAllBytesAsync())));
        return parts;
    }

    static async Task<List<(string Name, string Content)>> ReadWithAspNetCoreAsync(Body body)
    {
        var reader = new MultipartReader(MimeKit.ContentType.Parse(body.Type).Boundary, new MemoryStream(body.Bytes));
        var parts = new List<(string, string)>();
        while (await reader.ReadNextSectionAsync() is { } section)
            parts.Add((section.GetContentDispositionHeader().Name.Value, await new StreamReader(section.Body).ReadToEndAsync()));
        return parts;
    }
}
