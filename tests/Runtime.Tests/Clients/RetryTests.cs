using Microsoft.Extensions.Http.Resilience;
using MultipartGen.Tests.Transfer;
using Polly;

namespace MultipartGen.Tests;

/// <summary>The server takes in the first attempt whole, and answers it with 503.</summary>
public sealed class RetryTests : IAsyncLifetime
{
    static readonly byte[] Content = Body.Noise(400_000);

    Server server;
    ServiceProvider services;
    int attempts;

    ITransferApi Client => services.GetRequiredService<ITransferApi>();

    public async Task InitializeAsync()
    {
        server = await Server.StartAsync(app =>
        {
            app.Use(
                async (context, next) =>
                {
                    var isFirst = Interlocked.Increment(ref attempts) == 1;
                    context.Response.StatusCode = 503;
                    await (isFirst ? context.Request.Body.CopyToAsync(Stream.Null) : next(context));
                }
            );
            app.MapTransferApi();
        });
        var registered = new ServiceCollection();
        registered
            .AddHttpClient<ITransferApi, TransferClient>(http => http.BaseAddress = server.Http.BaseAddress)
            .AddResilienceHandler("retry", pipeline =>
                pipeline.AddRetry(new HttpRetryStrategyOptions { Delay = TimeSpan.Zero, MaxRetryAttempts = 1 })
            );
        services = registered.BuildServiceProvider();
    }

    public async Task DisposeAsync()
    {
        await services.DisposeAsync();
        await server.DisposeAsync();
    }

    [Fact]
    public async Task Retry_resends_a_path_bytes_and_a_seekable_stream_whole()
    {
        using var folder = new TempFolder();
        await File.WriteAllBytesAsync(folder["a.bin"], Content);
        FilePart[] extras = [FilePart.FromBytes(Content, "b"), FilePart.FromStream(new MemoryStream(Content) { Position = 5 }, "c")];
        await Seen.ArrivesAsync(
            Client,
            new BufferedRequest
            {
                Body = new() { File = FilePart.FromPath(folder["a.bin"]), Extras = extras },
            }
        );
        Assert.Equal(2, attempts);
        Assert.Empty(folder.Handles);
    }

    [Fact]
    public async Task Retry_resends_a_sequence_of_parts_whole()
    {
        var response = await Client.AlbumAsync(
            new() { Body = new() { Files = PartReader.FromParts([FilePart.FromBytes("only"u8.ToArray(), "a")]) } }
        );
        Assert.Contains("only", Assert.IsType<AlbumResponse.Ok>(response).Body, StringComparison.Ordinal);
    }

    [Fact]
    public Task Retry_of_a_one_shot_stream_fails_clearly() =>
        AssertFailsClearlyAsync(Client.RawAsync(new() { Body = FilePart.FromStream(new PiecemealStream(Content), "a") }));

    [Fact]
    public async Task Retry_of_live_parts_fails_clearly_and_never_sends_an_empty_form()
    {
        var form = Body.Form(Body.File("photos", Content));
        using var parts = new PartReader(new MemoryStream(form.Bytes), form.Type);
        await AssertFailsClearlyAsync(Client.AlbumAsync(new() { Body = new() { Files = parts } }));
    }

    static async Task AssertFailsClearlyAsync(Task call) =>
        Assert.Contains(
            "only once",
            (await Assert.ThrowsAnyAsync<Exception>(() => call)).GetBaseException().Message,
            StringComparison.Ordinal
        );
}
