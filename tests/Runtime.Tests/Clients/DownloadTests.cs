using System.IO.Pipelines;
using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

public sealed class DownloadTests : IAsyncLifetime
{
    static readonly byte[] Content = Body.Noise(1_500_000);

    readonly Pipe source = new();
    Server server;

    TransferClient Client => new(server.Http);

    public async Task InitializeAsync() => server = await Server.StartAsync(app => app.MapTransferApi());

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Fact]
    public async Task Download_has_its_name_type_length_and_progress()
    {
        Serve(FilePart.FromBytes(Content, "报告 \"Q3\".csv"));
        var reports = new List<TransferProgress>();
        using var response = (DownloadResponse.Ok)
            await Client.With(new() { DownloadProgress = new Watcher(reports.Add) }).DownloadAsync(new());
        Assert.Equal(
            ("报告 \"Q3\".csv", "text/csv", Content.Length),
            (response.Body.FileName, response.Body.ContentType, response.Body.Length.Value)
        );
        Assert.Equal(Content, await response.Body.ReadAllBytesAsync());
        Assert.Equal(new(Content.Length, Content.Length), reports[^1]);
    }

    [Theory]
    [InlineData("response")]
    [InlineData("file")]
    [InlineData("stream")]
    public async Task Download_streams_and_whoever_holds_it_can_end_it(string holder)
    {
        var resource = new PiecemealStream([]);
        Serve(FilePart.FromStream(source.Reader.AsStream(), "a").Owning(resource));
        await source.Writer.WriteAsync("ab"u8.ToArray());
        using var http = new HttpClient(new SocketsHttpHandler { MaxResponseDrainSize = 0 }) { BaseAddress = server.Http.BaseAddress };
        var response = (DownloadResponse.Ok)await new TransferClient(http).DownloadAsync(new()).Soon();
        var stream = response.Body.OpenRead();
        Assert.Equal('a', stream.ReadByte());

        (
            holder switch
            {
                "response" => response,
                "file" => response.Body,
                _ => (IDisposable)stream,
            }
        ).Dispose();
        await server.FinishedAsync();
        Assert.Throws<ObjectDisposedException>(() => stream.ReadByte());
        Assert.True(resource.IsDisposed);
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Download_that_breaks_off_throws_and_is_not_saved()
    {
        using var folder = new TempFolder();
        Serve(FilePart.FromStream(source.Reader.AsStream(), "a"));
        await source.Writer.WriteAsync("ab"u8.ToArray());
        using var response = (DownloadResponse.Ok)await Client.DownloadAsync(new());
        await source.Writer.CompleteAsync(new InvalidDataException());
        await Assert.ThrowsAnyAsync<IOException>(() => response.Body.SaveAsync(folder["a"]));
        folder.AssertUnused();
    }

    [Theory]
    [InlineData("Range: bytes=2-4", 206, "234")]
    [InlineData("Range: bytes=-2", 206, "89")]
    [InlineData("Range: bytes=10-", 416, "")]
    [InlineData("Range: bytes=2-4\r\nIf-Range: \"old\"", 200, "0123456789")]
    [InlineData("If-None-Match: \"v1\"", 304, "")]
    public async Task File_response_honours_ranges_and_conditions(string header, int status, string text)
    {
        server.On<DownloadRequest, DownloadResponse>(_ => new DownloadResponse.Ok(FilePart.FromBytes("0123456789"u8.ToArray(), "a.txt"))
        {
            ETag = "\"v1\"",
        });
        var answer = await server.SendAsync("GET /download", null, header);
        Assert.Equal((status, text, "attachment; filename=\"a.txt\""), (answer.Status, answer.Text, answer.Headers["Content-Disposition"]));
    }

    [Fact]
    public async Task Buffered_multipart_response_is_typed_and_its_temp_file_goes_with_it()
    {
        using var folder = new TempFolder();
        var sent = new Document
        {
            File = FilePart.FromBytes(Content, "ö.bin"),
            Note = "Köln",
            Pages = 3,
            Extras = [FilePart.FromBytes("x"u8.ToArray(), "x.txt")],
        };
        server.On<GetDocumentRequest, GetDocumentResponse>(_ => new GetDocumentResponse.Ok(sent));
        var response = (GetDocumentResponse.Ok)
            await new TransferClient(server.Http, new() { TempDirectory = folder.Path }).GetDocumentAsync(new());
        using (response)
            await Seen.AssertSameAsync(sent, response.Body);
        folder.AssertUnused();
        Assert.Throws<ObjectDisposedException>(response.Body.File.OpenRead);
    }

    [Fact]
    public async Task Streamed_multipart_response_hands_over_each_file_before_the_next_exists()
    {
        var firstSeen = Patience.Signal();
        server.On<GetGalleryRequest, GetGalleryResponse>(_ => new GetGalleryResponse.Ok(new() { Year = 2026, Files = PhotosAsync() }));
        using var response = (GetGalleryResponse.Ok)await Client.GetGalleryAsync(new()).Soon();
        var seen = new List<string>();
        await foreach (var file in response.Body.Files)
        {
            firstSeen.TrySetResult();
            seen.Add($"{response.Body.Year} {file.Name} {file.FileName} {await file.ReadAllTextAsync()}");
        }

        Assert.Equal(["2026 photos 1.png one", "2026 photos 2.png two"], seen);

        async IAsyncEnumerable<FilePart> PhotosAsync()
        {
            yield return FilePart.FromBytes("one"u8.ToArray(), "1.png");
            await firstSeen.Task;
            yield return FilePart.FromBytes("two"u8.ToArray(), "2.png");
        }
    }

    [Fact]
    public async Task Server_disposes_what_the_files_of_a_sequence_own()
    {
        var resource = new PiecemealStream([1]);
        server.On<GetGalleryRequest, GetGalleryResponse>(_ => new GetGalleryResponse.Ok(
            new() { Files = new[] { FilePart.FromStream(resource, "a").Owning(resource) }.ToAsyncEnumerable() }
        ));
        (await server.SendAsync("GET /gallery")).Is(200);
        await server.FinishedAsync();
        Assert.True(resource.IsDisposed);
    }

    void Serve(FilePart file) => server.On<DownloadRequest, DownloadResponse>(_ => new DownloadResponse.Ok(file));
}
