using System.Net;
using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

public sealed class ClientTests
{
    [Theory]
    [InlineData(418, "short and stout", "does not declare")]
    [InlineData(200, "<html>", "not valid JSON")]
    [InlineData(200, "", "empty")]
    [InlineData(200, """{"percent":1}""", "phase")]
    [InlineData(200, """{"phase":"done","percent":"1"}""", "percent")]
    public async Task Undeclared_status_or_unreadable_body_throws_with_status_headers_and_body(int status, string body, string says)
    {
        await using var server = await AnsweringAsync(status, body);
        var exception = await Assert.ThrowsAsync<ApiException>(() => new TransferClient(server.Http).GetStatusAsync(new()));
        Assert.Equal(((HttpStatusCode?)status, "7", body), (exception.StatusCode, exception.Headers["x-trace"], exception.BodyStart));
        Assert.Contains(says, exception.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Cookies_are_not_split_at_the_commas_in_their_dates()
    {
        string[] cookies = ["a=1; Expires=Mon, 01 Jan 2035 00:00:00 GMT", "b=2"];
        await using var server = await Server.StartAsync(app => app.MapTransferApi(options => options.EnforceSecurity = false));
        server.On<DownloadRequest, DownloadResponse>(_ => new DownloadResponse.Ok(FilePart.FromBytes("x"u8.ToArray(), "a.txt"))
        {
            SetCookie = cookies,
        });
        using var response = await new TransferClient(server.Http).DownloadAsync(new());
        Assert.Equal(cookies, Assert.IsType<DownloadResponse.Ok>(response).SetCookie);
    }

    [Fact]
    public async Task Error_keeps_only_the_start_of_a_long_body()
    {
        await using var server = await AnsweringAsync(502, new('x', 1_000_000));
        Assert.Equal(
            4096,
            (await Assert.ThrowsAsync<ApiException>(() => new TransferClient(server.Http).GetStatusAsync(new()))).BodyStart.Length
        );
    }

    [Fact]
    public async Task Response_may_break_a_constraint_and_have_values_that_the_spec_lacks()
    {
        await using var server = await AnsweringAsync(200, """{"phase":"paused","percent":101,"since":1}""");
        var status = Assert.IsType<GetStatusResponse.Ok>(await new TransferClient(server.Http).GetStatusAsync(new())).Body;
        Assert.Equal(
            (false, "paused", 101L, 1),
            (
                Enum.IsDefined(status.Phase),
                status.Phase.ToWireValue(),
                status.Percent.Value,
                status.AdditionalProperties["since"].GetInt32()
            )
        );
    }

    [Theory]
    [InlineData(null, "https://files.example/v1/status")]
    [InlineData("http://localhost/api", "http://localhost/api/status")]
    [InlineData("http://localhost/api/", "http://localhost/api/status")]
    [InlineData("http://localhost/a%20b?key=1", "http://localhost/a%20b/status?key=1")]
    public async Task Base_address_keeps_its_path_and_defaults_to_the_first_absolute_server(string address, string expected)
    {
        var wire = new Recorder();
        using var http = new HttpClient(wire) { BaseAddress = address is null ? null : new(address) };
        Assert.IsType<GetStatusResponse.NoContent>(await new TransferClient(http).GetStatusAsync(new()));
        Assert.Equal(expected, wire.Request.RequestUri.AbsoluteUri);
    }

    [Fact]
    public async Task Editor_of_a_call_runs_after_the_clients_and_for_that_call_alone()
    {
        var wire = new Recorder();
        using var http = new HttpClient(wire);
        var client = new TransferClient(http, new() { EditRequest = Adding("client") });
        await client.With(new() { EditRequest = Adding("call") }).GetStatusAsync(new());
        Assert.Equal(["client", "call"], wire.Request.Headers.GetValues("X-By"));
        await client.GetStatusAsync(new());
        Assert.Equal(["client"], wire.Request.Headers.GetValues("X-By"));

        static Func<HttpRequestMessage, CancellationToken, ValueTask> Adding(string value) =>
            (request, _) =>
            {
                request.Headers.Add("X-By", value);
                return default;
            };
    }

    [Fact]
    public async Task Upload_progress_rises_to_the_content_length()
    {
        long? announced = null;
        await using var server = await Server.StartAsync(app =>
            app.MapTransferApi(options =>
                options.AddFilter(
                    (context, next) =>
                    {
                        announced = context.HttpContext.Request.ContentLength;
                        return next(context);
                    }
                )
            )
        );
        var reports = new List<TransferProgress>();
        var client = new TransferClient(server.Http).With(new() { UploadProgress = new Watcher(reports.Add) });
        await Seen.ArrivesAsync(
            client,
            new BufferedRequest
            {
                Body = new() { Note = "ö", File = FilePart.FromBytes(Body.Noise(1_000_000), "报告") },
            }
        );
        Assert.True(reports.Count > 3);
        Assert.Equal(reports.OrderBy(report => report.Bytes), reports);
        Assert.Equal(new(announced.Value, announced), reports[^1]);
    }

    [Fact]
    public async Task Large_upload_that_is_refused_or_left_unread_still_gets_its_answer()
    {
        await using var server = await Server.StartAsync(app =>
            app.MapTransferApi(options => options.Operation("buffered").MaxBodySize = 1000)
        );
        server.On<RawRequest, RawResponse>(_ => new RawResponse.Ok("unread"));
        var (client, file) = (new TransferClient(server.Http), FilePart.FromBytes(new byte[40 << 20], "a"));
        Assert.Equal(
            413,
            (int)(await Assert.ThrowsAsync<ApiException>(() => client.BufferedAsync(new() { Body = new() { File = file } }))).StatusCode
        );
        Assert.Equal(new RawResponse.Ok("unread"), await client.RawAsync(new() { Body = file }));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Cancelled_upload_ends_on_both_sides_with_no_error(bool http2)
    {
        using var cancellation = new CancellationTokenSource();
        await using var server = await Server.StartAsync(app => app.MapTransferApi());
        var whole = false;
        server.On<StreamedRequest, StreamedResponse>(
            async (request, token) =>
            {
                await cancellation.CancelAsync();
                await request.Body.File.CopyToAsync(Stream.Null, token);
                whole = true;
                return new StreamedResponse.Ok("");
            }
        );
        var endless = new System.IO.Pipelines.Pipe(new(pauseWriterThreshold: 0));
        await endless.Writer.WriteAsync(new byte[200_000]);
        var call = new TransferClient(http2 ? server.Http2 : server.Http).StreamedAsync(
            new() { Body = new() { File = FilePart.FromStream(endless.Reader.AsStream(), "a") } },
            cancellation.Token
        );
        await Assert.ThrowsAnyAsync<OperationCanceledException>(call.Soon);
        await server.FinishedAsync();
        Assert.False(whole);
        Assert.Empty(server.Errors);
    }

    static Task<Server> AnsweringAsync(int status, string body) =>
        Server.StartAsync(app =>
            app.Run(context =>
            {
                (context.Response.StatusCode, context.Response.ContentType, context.Response.Headers["X-Trace"]) = (
                    status,
                    "application/json",
                    "7"
                );
                return context.Response.WriteAsync(body);
            })
        );
}
