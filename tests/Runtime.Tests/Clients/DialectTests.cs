using System.Net;
using MultipartGen.Tests.Dialect;

namespace MultipartGen.Tests;

/// <summary>The client against servers that are not ours. Forms are read back by ASP.NET Core's own reader.</summary>
public sealed class DialectTests
{
    static readonly FilePart Picture = FilePart.FromBytes(new byte[3], "a.png");

    [Theory]
    [InlineData(false, "expand[]=a,b options[types][]=c tags=d,e")]
    [InlineData(true, "expand[]=a,b options[types][]=c tags[]=d,e")]
    public async Task Arrays_have_brackets_in_a_deepObject_or_when_asked(bool brackets, string seen)
    {
        await using var server = await StartFormReaderAsync();
        var client = new DialectClient(server.Http, new() { BracketArrays = brackets });
        var response = await client.ChargeAsync(
            new()
            {
                Body = new()
                {
                    Expand = ["a", "b"],
                    Options = new() { Types = ["c"] },
                    Tags = ["d", "e"],
                },
            }
        );
        Assert.Equal(new ChargeResponse.Ok(seen), response);
    }

    [Fact]
    public async Task Files_have_brackets_when_asked()
    {
        await using var server = await StartFormReaderAsync();
        var client = new DialectClient(server.Http, new() { BracketArrays = true });
        Assert.Equal(new EditResponse.Ok("image[]:a.png"), await client.EditAsync(new() { Body = new() { Image = [Picture] } }));
        Assert.Equal(
            new EditLiveResponse.Ok("image[]:a.png"),
            await client.EditLiveAsync(new() { Body = new() { Files = PartReader.FromParts([Picture]) } })
        );
    }

    [Theory]
    [InlineData("1024x1024", "size=1024x1024")]
    [InlineData("{wide}", "size={wide}")]
    [InlineData("true", "size=true")]
    [InlineData("1024", "size=\"1024\"")]
    public async Task Unions_string_is_plain_text_unless_it_would_read_as_another_case(string size, string seen)
    {
        await using var server = await StartFormReaderAsync();
        var response = await new DialectClient(server.Http).EditAsync(new() { Body = new() { Size = new Size.String(size) } });
        Assert.Equal(new EditResponse.Ok(seen), response);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    public async Task File_with_no_name_is_still_a_file(string name)
    {
        await using var server = await StartFormReaderAsync();
        var file = FilePart.FromBytes(new byte[3], name);
        Assert.Equal(new EditResponse.Ok("image:blob"), await new DialectClient(server.Http).EditAsync(new() { Body = new() { Image = [file] } }));
        using var form = new FormContent().Add("meta", FilePart.FromBytes("{}"u8.ToArray(), null, "application/json")).Add("image", file);
        Assert.Equal("meta={} image:blob", await (await server.Http.PostAsync("/any", form)).Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task HttpClients_default_version_is_used()
    {
        using var server = new ScriptedServer("HTTP/1.0 200 OK\r\n\r\n[]");
        server.Http.DefaultRequestVersion = HttpVersion.Version10;
        await new DialectClient(server.Http).GetNamesAsync(new());
        Assert.Equal("GET /names HTTP/1.0", await server.RequestLine);
    }

    [Theory]
    [InlineData("utf-8", "größe 報告.png", "größe 報告.png")]
    [InlineData("latin1", "größe.png", "größe.png")]
    [InlineData("ascii", "gr%C3%B6%C3%9Fe%20100%.png", "größe 100%.png")]
    public async Task Downloads_name_is_read_as_browsers_do(string charset, string sent, string name)
    {
        using var server = new ScriptedServer(
            $"HTTP/1.0 200 OK\r\nContent-Disposition: attachment; filename=\"{sent}\"\r\n\r\nx",
            Encoding.GetEncoding(charset)
        );
        using var response = await new DialectClient(server.Http).GetFileAsync(new());
        Assert.Equal(name, ((GetFileResponse.Ok)response).Body.FileName);
    }

    [Theory]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n12\n34\n", true)]
    [InlineData("HTTP/1.1 200 OK\r\nContent-Length: 5\r\n\r\n12\n34", true)]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n12\n3", false)]
    [InlineData("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n12\n3", false)]
    public async Task Item_that_the_connection_may_have_cut_throws(string answer, bool isWhole)
    {
        using var server = new ScriptedServer(answer);
        using var response = await new DialectClient(server.Http).GetCountsAsync(new());
        var reading = ((GetCountsResponse.Ok)response).Body.ToListAsync().AsTask();
        if (isWhole)
            Assert.Equal([12, 34], await reading);
        else
            await Assert.ThrowsAsync<ApiException>(() => reading);
    }

    [Fact]
    public async Task Endless_body_ends_at_the_HttpClients_limit_and_a_download_does_not()
    {
        await using var server = await Server.StartAsync(app =>
        {
            app.MapGet("/file", () => Results.Bytes(new byte[200_000]));
            app.MapGet("/names", () => AsyncEnumerable.Repeat("name", 50_000_000));
        });
        server.Http.MaxResponseContentBufferSize = 100_000;
        var client = new DialectClient(server.Http);
        var exception = await Assert.ThrowsAsync<ApiException>(() => client.GetNamesAsync(new()));
        Assert.Contains("MaxResponseContentBufferSize", exception.Message, StringComparison.Ordinal);
        using var download = await client.GetFileAsync(new());
        Assert.Equal(200_000, (await ((GetFileResponse.Ok)download).Body.ReadAllBytesAsync()).Length);
    }

    [Theory]
    [InlineData(50_000, 50_000)]
    [InlineData(3 << 20, 1 << 20)]
    public async Task Undeclared_status_carries_its_body_up_to_a_bound(int sent, int kept)
    {
        var body = Body.Noise(sent);
        await using var server = await Server.StartAsync(app =>
            app.MapGet("/names", (HttpResponse response) =>
            {
                response.StatusCode = 418;
                response.Headers.RetryAfter = "7";
                return response.Body.WriteAsync(body).AsTask();
            })
        );
        var exception = await Assert.ThrowsAsync<ApiException>(() => new DialectClient(server.Http).GetNamesAsync(new()));
        Assert.Equal(("7", sent == kept), (exception.Headers["retry-after"], exception.IsBodyWhole));
        Assert.Equal(body[..kept], exception.Body.ToArray());
    }

    static Task<Server> StartFormReaderAsync() =>
        Server.StartAsync(app =>
            app.Map("/{any}", async (HttpRequest request) =>
            {
                var form = await request.ReadFormAsync();
                var files = form.Files.Select(file => $"{file.Name}:{file.FileName}");
                return string.Join(' ', form.Select(field => $"{field.Key}={field.Value}").Concat(files));
            })
        );
}
