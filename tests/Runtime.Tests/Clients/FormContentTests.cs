using System.Globalization;
using System.Text.Json;
using MultipartGen.Tests.Shapes;

namespace MultipartGen.Tests;

public sealed class FormContentTests
{
    static readonly FilePart Photo = FilePart.FromBytes("PNG"u8.ToArray(), "ö.png");

    [Fact]
    public async Task Fields_go_before_files_as_bare_invariant_text()
    {
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
        using var form = new FormContent().Add("file", Photo).Add("price", 4.25).Add("force", true);
        Assert.Equal(
            """
            --B
            Content-Disposition: form-data; name="price"

            4.25
            --B
            Content-Disposition: form-data; name="force"

            true
            --B
            Content-Disposition: form-data; name="file"; filename="ö.png"
            Content-Type: image/png

            PNG
            --B--

            """.ReplaceLineEndings("\r\n"),
            (await form.ReadAsStringAsync()).Replace(form.Writer.Boundary, "B", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task AspNetCore_reads_what_the_builder_wrote()
    {
        using var content = new FormContent()
            .Add("größe", "😀\r\n")
            .Add("at", new DateTimeOffset(2026, 3, 1, 9, 30, 0, TimeSpan.FromHours(-5)))
            .Add("day", new DateOnly(2026, 3, 1))
            .Add("meta", new Dictionary<string, string> { ["a"] = "1" })
            .AddJson("json", JsonSerializer.SerializeToElement(new[] { 1 }))
            .AddJson("place", new Place { City = "K" })
            .Add("files", Photo)
            .Add("files", FilePart.FromBytes(Body.Noise(100_000), "报告.csv"));
        var promised = content.Headers.ContentLength;
        var body = await Body.OfAsync(content);
        var form = await new DefaultHttpContext
        {
            Request = { ContentType = body.Type, Body = new MemoryStream(body.Bytes) },
        }.Request.ReadFormAsync();

        Assert.Equal(body.Bytes.Length, promised);
        Assert.Equal(
            ["größe=😀\r\n", "at=2026-03-01T09:30:00-05:00", "day=2026-03-01", "meta[a]=1", "json=[1]", """place={"city":"K"}"""],
            form.Select(field => $"{field.Key}={field.Value}")
        );
        Assert.Equal(
            [("ö.png", "image/png", 3L), ("报告.csv", "text/csv", 100_000L)],
            form.Files.GetFiles("files").Select(file => (file.FileName, file.ContentType, file.Length))
        );
    }

    [Fact]
    public async Task Related_body_names_its_root_type_and_has_no_dispositions()
    {
        using var content = FormContent.FromRequest(
            new RelatedRequest
            {
                Body = new()
                {
                    Media = Photo,
                    Metadata = new() { City = "K" },
                },
            }
        );
        var parts = Assert.IsType<MimeKit.MultipartRelated>(Mime.Parse(await Body.OfAsync(content)));
        Assert.Equal("application/json", parts.ContentType.Parameters["type"]);
        Assert.Equal(
            [("application/json", """{"city":"K"}"""), ("image/png", "PNG")],
            parts.Select(part => (part.ContentType.MimeType, Mime.TextOf(part)))
        );
        Assert.All(parts, part => Assert.Null(part.ContentDisposition));
    }

    [Fact]
    public async Task MimeKit_reads_a_mixed_body_in_the_order_of_adding()
    {
        using var content = new FormContent("multipart/mixed").Add("", Photo).Add("", "Köln");
        var parts = Mime.Parse(await Body.OfAsync(content));
        Assert.Equal(
            ("ö.png", "PNG", "Köln"),
            (parts[0].ContentDisposition.FileName, Mime.TextOf(parts[0]), ((MimeKit.TextPart)parts[1]).Text)
        );
    }

    [Fact]
    public async Task We_read_what_MimeKit_wrote()
    {
        var name = string.Concat(Enumerable.Repeat("Größe ", 20)) + ".bin";
        using var mixed = new MimeKit.Multipart("mixed")
        {
            new MimeKit.MimePart
            {
                FileName = name,
                Content = new MimeKit.MimeContent(new MemoryStream(Body.Noise(5000))),
                ContentTransferEncoding = MimeKit.ContentEncoding.Base64,
            },
        };
        using var bytes = new MemoryStream();
        await mixed.WriteToAsync(new MimeKit.FormatOptions { NewLineFormat = MimeKit.NewLineFormat.Dos }, bytes, contentOnly: true);
        using var reader = new PartReader(new MemoryStream(bytes.ToArray()), $"multipart/mixed; boundary=\"{mixed.Boundary}\"");
        var part = await reader.ReadNextAsync();
        Assert.Equal(name, part.FileName);
        Assert.Equal(Body.Noise(5000), await part.ReadAllBytesAsync());
    }

    [Fact]
    public async Task Names_cannot_break_out_of_their_header()
    {
        using var content = new FormContent().Add("a\"\r\nX: 1", FilePart.FromBytes(default, "b\"; name=\"c\n"));
        Assert.Contains(
            "name=\"a%22%0D%0AX: 1\"; filename=\"b%22; name=%22c%0A\"\r\n",
            await content.ReadAsStringAsync(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Part_headers_that_would_break_out_are_refused_and_leave_the_form_as_it_was()
    {
        using var content = new FormContent();
        var empty = content.Headers.ContentLength;
        Assert.Throws<ArgumentException>(() => content.Add("a", Photo.WithHeader("X", "1\r\nY: 2")));
        Assert.Throws<ArgumentException>(() => content.Add("a", Photo.WithHeader("X: 1\r\nY", "2")));
        Assert.Throws<ArgumentException>(() => content.Add("a", "text", "text/plain\nY: 2"));
        Assert.Equal(empty, content.Writer.Length);
    }

    [Theory]
    [InlineData("a.txt", "text/x-own", "text/x-own", "text/x-own")]
    [InlineData("a.txt", null, "text/csv", "text/plain")]
    [InlineData("a", null, "text/csv", "application/octet-stream")]
    public async Task Part_type_is_the_callers_else_the_specs_else_the_extensions(
        string fileName,
        string given,
        string whereSpecNamesOne,
        string elsewhere
    )
    {
        var file = FilePart.FromBytes(default, fileName, given);
        using var content = FormContent.FromRequest(
            new EverythingRequest
            {
                Body = new()
                {
                    Place = new() { City = "K" },
                    File = file,
                    Report = file,
                },
            }
        );
        Assert.Equal(
            ["application/geo+json", elsewhere, whereSpecNamesOne],
            Mime.Parse(await Body.OfAsync(content)).Select(part => part.ContentType.MimeType)
        );
    }

    [Fact]
    public void Length_is_known_without_reading_unless_a_file_has_none()
    {
        var stream = new PiecemealStream([1, 2, 3]);
        using var content = FormContent.From(new Place { City = "K" });
        var before = content.Headers.ContentLength;
        Assert.True(content.Add("a", FilePart.FromStream(stream, "a", length: 3)).Headers.ContentLength > before);
        Assert.Null(content.Add("b", FilePart.FromStream(stream, "b")).Headers.ContentLength);
        Assert.Equal(1, stream.ReadByte());
    }

    [Theory]
    [InlineData(2, "longer")]
    [InlineData(4, "shorter")]
    public async Task Source_of_another_length_than_it_said_is_an_error_and_stays_open(long said, string word)
    {
        var stream = new PiecemealStream([1, 2, 3]);
        using (var content = new FormContent().Add("a", FilePart.FromStream(stream, "a", length: said)))
            Assert.Contains(
                word,
                (await Assert.ThrowsAsync<InvalidOperationException>(() => content.CopyToAsync(Stream.Null))).Message,
                StringComparison.Ordinal
            );
        Assert.False(stream.IsDisposed);
    }

    [Fact]
    public void Each_body_has_a_boundary_of_its_own() =>
        Assert.Equal(200, Enumerable.Range(0, 200).Select(_ => new FormContent().Writer.Boundary).Distinct().Count());
}
