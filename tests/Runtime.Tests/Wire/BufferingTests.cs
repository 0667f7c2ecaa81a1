using Microsoft.Extensions.Logging;
using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

public sealed class BufferingTests : IDisposable
{
    static readonly byte[] Content = Body.Noise(1_500_000);
    static readonly Body Large = Body.Form(Body.File("file", Content));

    readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(65_536)]
    [InlineData(100_001)]
    [InlineData(long.MaxValue)]
    public async Task Files_are_intact_and_can_seek_on_either_side_of_the_threshold(long threshold)
    {
        byte[][] contents = [Body.Noise(70_000, 1), [], Body.Noise(600_000, 2), Body.Noise(3, 3)];
        await using var server = await StartAsync(options => options.MemoryThreshold = threshold);
        server.On<BufferedRequest, BufferedResponse>(
            async (request, token) =>
            {
                FilePart[] files = [request.Body.File, .. request.Body.Extras];
                foreach (var (file, content) in files.Zip(contents).Reverse())
                {
                    Assert.Equal(content, await file.ReadAllBytesAsync(token));
                    await using var stream = file.OpenRead();
                    using var rest = new MemoryStream();
                    stream.Seek(-content.Length / 2, SeekOrigin.End);
                    stream.CopyTo(rest);
                    Assert.Equal(content[^(content.Length / 2)..], rest.ToArray());
                }

                return new BufferedResponse.Ok(string.Join(',', files.Select(file => file.Length)));
            }
        );
        (
            await server.SendAsync(
                "POST /buffered",
                Body.Form(contents.Select((content, index) => Body.File(index == 0 ? "file" : "extras", content)))
            )
        ).Is(200, "70000,0,600000,3");
    }

    [Theory]
    [InlineData(200)]
    [InlineData(500)]
    public async Task Temp_file_is_private_and_is_gone_with_the_request(int status)
    {
        FilePart kept = null;
        UnixFileMode[] modes = null;
        await using var server = await StartAsync();
        server.On<BufferedRequest, BufferedResponse>(request =>
        {
            kept = request.Body.File;
            if (OperatingSystem.IsLinux())
                modes = [.. folder.Handles.Select(File.GetUnixFileMode)];
            return status == 200 ? new BufferedResponse.Ok("") : throw new InvalidOperationException();
        });
        (await server.SendAsync("POST /buffered", Large)).Is(status);
        await server.FinishedAsync();
        if (OperatingSystem.IsLinux())
            Assert.Equal([UnixFileMode.UserRead | UnixFileMode.UserWrite], modes);
        folder.AssertUnused();
        Assert.Throws<ObjectDisposedException>(kept.OpenRead);
    }

    [Fact]
    public async Task Stream_kept_past_its_request_never_shows_the_bytes_of_the_next()
    {
        Stream kept = null;
        await using var server = await StartAsync();
        server.On<BufferedRequest, BufferedResponse>(request =>
        {
            if (kept is not null)
                return new BufferedResponse.Ok(Record.Exception(() => kept.ReadByte())?.GetType().Name ?? "");
            kept = request.Body.File.OpenRead();
            return new BufferedResponse.Ok("");
        });
        await server.SendAsync("POST /buffered", Body.Form(Body.File("file", [1])));
        await server.FinishedAsync();
        (await server.SendAsync("POST /buffered", Body.Form(Body.File("file", [2])))).Is(200, nameof(ObjectDisposedException));
    }

    [Fact]
    public async Task Refusal_after_spooling_leaves_no_temp_file()
    {
        await using var server = await StartAsync();
        (await server.SendAsync("POST /buffered", Body.Form(Body.File("file", Content), Body.Field("pages", "x")))).Is(400);
        await server.FinishedAsync();
        folder.AssertUnused();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Caller_that_hangs_up_never_reaches_the_handler_and_is_no_error(bool reset)
    {
        var begun = Patience.Signal();
        await using var server = await Server.StartAsync(app =>
        {
            app.Use(
                (context, next) =>
                {
                    begun.SetResult();
                    return next(context);
                }
            );
            app.MapTransferApi(options => (options.TempDirectory, options.MemoryThreshold) = (folder.Path, 0));
        });
        server.On<BufferedRequest, BufferedResponse>(_ => throw new InvalidOperationException("The handler ran."));
        using var connection = await server.ConnectAsync();
        await connection.BeginAsync("POST /buffered", Large);
        await connection.SendAsync(Large.Bytes[..^100]);
        await begun.Task.Soon();
        connection.HangUp(reset);
        await server.FinishedAsync();
        folder.AssertUnused();
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Temp_folder_that_cannot_be_written_is_a_logged_500_for_large_files_alone()
    {
        await using var server = await StartAsync(options => options.TempDirectory = folder["missing"]);
        Assert.Equal("", (await server.SendAsync("POST /buffered", Large)).Is(500).Text);
        Assert.IsType<IOException>(Assert.Single(server.Errors, entry => entry.Level == LogLevel.Error).Exception, exactMatch: false);
        (await server.SendAsync("POST /buffered", Body.Form(Body.File("file", new byte[1 << 20])))).Is(200);
    }

    [Fact]
    public async Task Full_disk_under_a_live_file_is_a_logged_500_and_not_a_hang_up()
    {
        await using var server = await StartAsync();
        server.On<StreamedRequest, StreamedResponse>(
            async (request, token) =>
            {
                await using var full = OperatingSystem.IsLinux()
                    ? new FileStream("/dev/full", FileMode.Open, FileAccess.Write, FileShare.ReadWrite, 0)
                    : throw new IOException();
                await request.Body.File.CopyToAsync(full, token);
                return new StreamedResponse.Ok("");
            }
        );
        (await server.SendAsync("POST /streamed", Large)).Is(500);
        Assert.IsType<IOException>(Assert.Single(server.Errors).Exception);
    }

    Task<Server> StartAsync(Action<ApiOptions> configure = null) =>
        Server.StartAsync(app =>
            app.MapTransferApi(options =>
            {
                options.TempDirectory = folder.Path;
                configure?.Invoke(options);
            })
        );
}
