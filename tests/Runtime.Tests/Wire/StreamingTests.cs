using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

public sealed class StreamingTests : IAsyncLifetime, IDisposable
{
    static readonly byte[] Content = Body.Noise(300_000);
    static readonly Body Valid = Body.Form(Body.Field("note", "first"), Body.File("file", Content));
    static readonly Body Late = Body.Form(Body.File("file", Content), Body.Field("note", "late"));
    static readonly Body Album = Body.Form(Body.File("photos", Content), Body.File("photos", "two"u8.ToArray()));

    readonly TempFolder folder = new();
    Server server;

    public async Task InitializeAsync() =>
        server = await Server.StartAsync(app =>
            app.MapTransferApi(options => (options.TempDirectory, options.MemoryThreshold) = (folder.Path, 0))
        );

    public async Task DisposeAsync() => await server.DisposeAsync();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Handler_has_fields_and_bytes_while_the_rest_is_unsent_and_uses_no_disk()
    {
        var started = Patience.Signal<string>();
        Handle(async body =>
        {
            await using var content = body.File.OpenRead();
            var bytes = new byte[Content.Length];
            await content.ReadExactlyAsync(bytes.AsMemory(0, 100));
            started.SetResult(body.Note);
            await content.ReadExactlyAsync(bytes.AsMemory(100));
            Assert.Equal(Content, bytes);
            Assert.Equal(-1, content.ReadByte());
            folder.AssertUnused();
        });
        using var connection = await server.ConnectAsync();
        await connection.BeginAsync("POST /streamed", Valid);
        await connection.SendAsync(Valid.Bytes[..1000]);
        Assert.Equal("first", await started.Task.Soon());
        await connection.SendAsync(Valid.Bytes[1000..]);
        (await connection.ReadAnswerAsync()).Is(200);
    }

    [Fact]
    public async Task Live_stream_cannot_seek_has_no_length_and_opens_once()
    {
        Handle(async body =>
        {
            await using var content = body.File.OpenRead();
            Assert.Equal((false, null), (content.CanSeek, body.File.Length));
            Assert.Throws<NotSupportedException>(() => content.Length);
            Assert.Throws<InvalidOperationException>(body.File.OpenRead);
        });
        (await server.SendAsync("POST /streamed", Valid)).Is(200);
    }

    [Theory]
    [InlineData("thrown")]
    [InlineData("wrapped")]
    [InlineData("replaced")]
    [InlineData("swallowed")]
    public async Task Late_field_fails_the_stream_before_its_end_whatever_becomes_of_the_exception(string fate)
    {
        Handle(async body =>
        {
            try
            {
                await body.File.SaveAsync(folder["saved"]);
            }
            catch (IOException exception) when (fate != "thrown")
            {
                if (fate != "swallowed")
                    throw new InvalidOperationException("The store failed.", fate == "wrapped" ? exception : null);
            }
        });
        Assert.Equal(["note"], (await server.SendAsync("POST /streamed", Late)).Is(400, "before").ErrorKeys);
        await server.FinishedAsync();
        folder.AssertUnused();
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Stream_that_failed_never_reports_an_end()
    {
        Exception second = null;
        Handle(async body =>
        {
            await using var content = body.File.OpenRead();
            await Record.ExceptionAsync(() => content.CopyToAsync(Stream.Null));
            second = Record.Exception(() => content.ReadByte());
        });
        (await server.SendAsync("POST /streamed", Late)).Is(400);
        Assert.IsType<BindingException>(second);
    }

    [Fact]
    public async Task Handler_may_answer_without_reading_and_the_connection_serves_on()
    {
        Handle(_ => Task.CompletedTask);
        using var connection = await server.ConnectAsync();
        await connection.BeginAsync("POST /streamed", Valid);
        await connection.SendAsync(Valid.Bytes);
        (await connection.ReadAnswerAsync()).Is(200);
        await connection.BeginAsync("POST /album", Album);
        await connection.SendAsync(Album.Bytes);
        (await connection.ReadAnswerAsync()).Is(200, "two");
        Assert.Empty(server.Errors);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public async Task Handler_may_skip_a_file_or_its_rest(int bytesToRead)
    {
        server.On<AlbumRequest, AlbumResponse>(
            async (request, token) =>
            {
                await using var files = request.Body.Files.GetAsyncEnumerator(token);
                await files.MoveNextAsync();
                var first = files.Current.OpenRead();
                await first.ReadExactlyAsync(new byte[bytesToRead], token);
                await files.MoveNextAsync();
                Assert.Throws<InvalidOperationException>(() => first.ReadByte());
                return new AlbumResponse.Ok(await files.Current.ReadAllTextAsync(token));
            }
        );
        Assert.Equal("two", (await server.SendAsync("POST /album", Album)).Text);
    }

    [Fact]
    public async Task File_of_a_sequence_ends_only_at_its_boundary()
    {
        var ended = 0;
        server.On<AlbumRequest, AlbumResponse>(
            async (request, token) =>
            {
                await foreach (var file in request.Body.Files)
                {
                    await file.CopyToAsync(Stream.Null, token);
                    ended++;
                }

                return new AlbumResponse.Ok("");
            }
        );
        (await server.SendAsync("POST /album", Album with { Bytes = Album.Bytes[..^10] })).Is(400, "cut off");
        Assert.Equal(1, ended);
    }

    [Fact]
    public async Task Read_left_pending_by_the_handler_ends_when_the_handler_returns()
    {
        var stray = Patience.Signal<Task>();
        Handle(async body => stray.SetResult(body.File.CopyToAsync(Stream.Null)));
        using var connection = await server.ConnectAsync();
        await connection.BeginAsync("POST /streamed", Valid);
        await connection.SendAsync(Valid.Bytes[..1000]);
        await Assert.ThrowsAsync<ObjectDisposedException>(stray.Task.Unwrap().Soon);
        await connection.SendAsync(Valid.Bytes[1000..]);
        (await connection.ReadAnswerAsync()).Is(200);
        await connection.BeginAsync("POST /album", Album);
        await connection.SendAsync(Album.Bytes);
        (await connection.ReadAnswerAsync()).Is(200, "two");
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Live_file_throws_after_its_request_has_ended()
    {
        Stream kept = null;
        Handle(body => Task.FromResult(kept = body.File.OpenRead()));
        (await server.SendAsync("POST /streamed", Valid)).Is(200);
        await server.FinishedAsync();
        Assert.Throws<ObjectDisposedException>(() => kept.ReadByte());
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task Caller_that_hangs_up_is_no_error_and_nothing_is_saved(bool reset, bool withToken)
    {
        var started = Patience.Signal();
        server.On<StreamedRequest, StreamedResponse>(
            async (request, token) =>
            {
                var saving = Record.ExceptionAsync(() => request.Body.File.SaveAsync(folder["saved"], withToken ? token : default));
                started.SetResult();
                return await saving is null
                    ? new StreamedResponse.Ok("")
                    : throw new InvalidOperationException("A store's own error, which hides its cause.");
            }
        );
        using var connection = await server.ConnectAsync();
        await connection.BeginAsync("POST /streamed", Valid);
        await connection.SendAsync(Valid.Bytes[..100_000]);
        await started.Task.Soon();
        connection.HangUp(reset);
        await server.FinishedAsync();
        folder.AssertUnused();
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Sender_is_held_back_while_the_handler_does_not_read()
    {
        const int Size = 64 << 20;
        long sent = 0;
        var lead = 0L;
        Handle(async body =>
        {
            await using var content = body.File.OpenRead();
            var buffer = new byte[4096];
            for (long read = 0, count; (count = await content.ReadAsync(buffer)) > 0; read += count)
                lead = Math.Max(lead, Interlocked.Read(ref sent) - read);
        });
        var client = new TransferClient(server.Http2).With(
            new() { UploadProgress = new Watcher(progress => Interlocked.Exchange(ref sent, progress.Bytes)) }
        );
        await client.StreamedAsync(new() { Body = new() { File = FilePart.FromBytes(new byte[Size], "a") } });
        Assert.InRange(lead, 0, 4 << 20);
    }

    void Handle(Func<StreamedBody, Task> handle) =>
        server.On<StreamedRequest, StreamedResponse>(
            async (request, _) =>
            {
                await handle(request.Body);
                return new StreamedResponse.Ok("");
            }
        );
}
