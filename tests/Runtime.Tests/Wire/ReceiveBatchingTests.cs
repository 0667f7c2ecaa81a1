using System.Net.Sockets;
using Microsoft.AspNetCore.Connections.Features;
using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

public sealed class ReceiveBatchingTests
{
    const string Kernel = "4.18";
    const int MiB = 1 << 20;
    const int FileSize = 20 * MiB;
    const int Half = FileSize / 2;

    static readonly Body Large = Body.Form(Body.File("file", Body.Noise(FileSize)));

    readonly ManualClock clock = new();
    Socket socket;
    int received,
        highestMark,
        markAfterRequest;

    int Mark => (int)socket.GetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReceiveLowWater);

    [LinuxFact(Kernel)]
    public async Task The_end_of_a_fast_body_and_the_next_request_do_not_wait_for_a_batch()
    {
        await using var server = await StartAsync();
        using var connection = await SendHalfAsync(server);

        await connection.SendAsync(Large.Bytes[Half..^10]);
        await connection.SendAsync(Large.Bytes[^10..]);
        (await connection.ReadAnswerAsync()).Is(200, $"{FileSize}");

        var small = Body.Form(Body.File("file", new byte[123]));
        await connection.BeginAsync("POST /streamed", small);
        await connection.SendAsync(small.Bytes);
        (await connection.ReadAnswerAsync()).Is(200, "123");
    }

    [LinuxFact(Kernel)]
    public async Task What_a_sender_wrote_before_a_pause_reaches_the_handler()
    {
        await using var server = await StartAsync();
        using var connection = await SendHalfAsync(server);

        await connection.SendAsync(Large.Bytes[Half..(Half + 1000)]);

        // A read that was still under way may raise the mark again, and its timer with it.
        await Patience.UntilAsync(() =>
        {
            clock.Fire();
            return Volatile.Read(ref received) > Half && Mark == 1;
        });
    }

    [LinuxFact(Kernel)]
    public async Task A_caller_that_hangs_up_within_a_batch_is_noticed()
    {
        await using var server = await StartAsync();
        using var connection = await SendHalfAsync(server);

        connection.HangUp(reset: false);

        await server.FinishedAsync();
        Assert.Empty(server.Errors);
    }

    [LinuxFact(Kernel)]
    public async Task A_handler_that_fails_midway_leaves_the_socket_as_it_was()
    {
        await using var server = await StartAsync();
        server.On<StreamedRequest, StreamedResponse>(async (request, token) =>
        {
            await request.Body.File.OpenRead().ReadExactlyAsync(new byte[6 * MiB], token);
            highestMark = Mark;
            throw new InvalidOperationException("The store is down.");
        });

        (await server.SendAsync("POST /streamed", Large).Soon()).Is(500);

        Assert.Equal((MiB, 1), (highestMark, markAfterRequest));
    }

    [LinuxFact(Kernel)]
    public async Task A_slow_sender_is_not_batched()
    {
        clock.Step = TimeSpan.FromSeconds(1);
        await using var server = await StartAsync();

        (await server.SendAsync("POST /streamed", Large).Soon()).Is(200, $"{FileSize}");

        Assert.Equal(1, highestMark);
    }

    [LinuxFact(Kernel)]
    public async Task Nothing_is_batched_without_upload_buffers()
    {
        await using var server = await StartAsync(hasBuffers: false);

        (await server.SendAsync("POST /streamed", Large).Soon()).Is(200, $"{FileSize}");

        Assert.Equal(1, highestMark);
    }

    [LinuxFact(Kernel)]
    public async Task A_socket_that_other_requests_share_is_not_batched()
    {
        await using var server = await StartAsync();
        var request = new StreamedRequest { Body = new() { File = FilePart.FromBytes(new byte[FileSize], "a.bin") } };

        var answer = await new TransferClient(server.Http2).StreamedAsync(request).Soon();

        Assert.Equal(($"{FileSize}", 1), (((StreamedResponse.Ok)answer).Body, highestMark));
    }

    async Task<Connection> SendHalfAsync(Server server)
    {
        var connection = await server.ConnectAsync();
        await connection.BeginAsync("POST /streamed", Large);
        await connection.SendAsync(Large.Bytes[..Half]).Soon();
        await Patience.UntilAsync(() => Volatile.Read(ref highestMark) == MiB);
        return connection;
    }

    async Task<Server> StartAsync(bool hasBuffers = true)
    {
        var server = await Server.StartAsync(
            app =>
            {
                app.Use(WatchSocketAsync);
                app.MapTransferApi();
            },
            services =>
            {
                services.AddSingleton<TimeProvider>(clock);
                if (hasBuffers)
                    services.AddUploadBuffers();
            }
        );
        return server.On<StreamedRequest, StreamedResponse>(CountAsync);
    }

    async Task WatchSocketAsync(HttpContext context, RequestDelegate next)
    {
        socket = context.Features.Get<IConnectionSocketFeature>().Socket;
        try
        {
            await next(context);
        }
        catch (InvalidOperationException)
        {
            markAfterRequest = Mark;
            throw;
        }
    }

    async Task<StreamedResponse> CountAsync(StreamedRequest request, CancellationToken token)
    {
        received = 0;
        var content = request.Body.File.OpenRead();
        var buffer = new byte[MiB];
        while (await content.ReadAsync(buffer, token) is > 0 and var count)
        {
            Interlocked.Add(ref received, count);
            if (highestMark < MiB)
                Volatile.Write(ref highestMark, Mark);
        }

        return new StreamedResponse.Ok($"{received}");
    }
}
