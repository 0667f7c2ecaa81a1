using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

/// <summary>The front server's handler is the client of the back server.</summary>
public sealed class RelayTests : IAsyncLifetime
{
    static readonly FilePart Photo = FilePart.FromBytes(Body.Noise(2_000_000), "ö \"1\".png");

    Server front,
        back;

    public async Task InitializeAsync()
    {
        back = await Server.StartAsync(app => app.MapTransferApi());
        front = await Server.StartAsync(
            app => app.MapTransferApi(),
            services => services.AddSingleton<ITransferApi>(new TransferClient(back.Http))
        );
    }

    public async Task DisposeAsync()
    {
        await front.DisposeAsync();
        await back.DisposeAsync();
    }

    [Fact]
    public async Task Received_request_is_passed_on_as_it_is()
    {
        var client = new TransferClient(front.Http);
        await Seen.ArrivesAsync(
            client,
            new BufferedRequest
            {
                Body = new()
                {
                    File = Photo,
                    Pages = 2,
                    Extras = [Photo],
                },
            }
        );
        await Seen.ArrivesAsync(
            client,
            new StreamedRequest
            {
                Body = new() { File = Photo, Note = "ö" },
            }
        );
        await Seen.ArrivesAsync(client, new AlbumRequest { Body = new() { Files = new[] { Photo, Photo }.ToAsyncEnumerable() } });
        await Seen.ArrivesAsync(client, new RawRequest { Body = Photo });
    }

    [Fact]
    public async Task Received_response_is_passed_back_as_it_is()
    {
        var document = new Document { File = Photo, Pages = 2 };
        back.On<DownloadRequest, DownloadResponse>(_ => new DownloadResponse.Ok(Photo))
            .On<GetDocumentRequest, GetDocumentResponse>(_ => new GetDocumentResponse.Ok(document));
        using var download = (DownloadResponse.Ok)await new TransferClient(front.Http).DownloadAsync(new());
        await Seen.AssertSameAsync(Photo, download.Body);
        using var form = (GetDocumentResponse.Ok)await new TransferClient(front.Http).GetDocumentAsync(new());
        await Seen.AssertSameAsync(document, form.Body);
    }

    [Fact]
    public async Task Fault_after_a_relayed_file_is_the_callers_and_the_back_server_sees_no_end()
    {
        var outcome = Patience.Signal<Exception>();
        var started = Patience.Signal();
        back.On<StreamedRequest, StreamedResponse>(
            async (request, token) =>
            {
                started.SetResult();
                outcome.SetResult(await Record.ExceptionAsync(() => request.Body.File.CopyToAsync(Stream.Null, token)));
                return new StreamedResponse.Ok("");
            }
        );
        var body = Body.Form(Body.File("file", Body.Noise(200_000)), Body.Field("note", "late"));
        using var connection = await front.ConnectAsync();
        await connection.BeginAsync("POST /streamed", body);
        await connection.SendAsync(body.Bytes[..150_000]);
        await started.Task.Soon();
        await connection.SendAsync(body.Bytes[150_000..]);
        (await connection.ReadAnswerAsync()).Is(400, "before");
        Assert.NotNull(await outcome.Task.Soon());
        Assert.Empty(front.Errors.Concat(back.Errors));
    }

    [Fact]
    public async Task Odd_part_headers_do_not_make_the_relay_fail()
    {
        (
            await front.SendAsync(
                "POST /streamed",
                Body.Form(Body.Part("file", "abc"u8.ToArray(), "a", ["Odd Name: 1", "X-A: \0", "Content-Type: a/\0b"]))
            )
        ).Is(200, "abc");
        Assert.Empty(front.Errors);
    }
}
