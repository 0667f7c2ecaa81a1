using System.Buffers;
using System.Diagnostics.Metrics;
using Microsoft.AspNetCore.Connections;
using MultipartGen.Tests.Transfer;

namespace MultipartGen.Tests;

public sealed class UploadBufferTests
{
    const int MiB = 1 << 20;

    static readonly MemoryPoolOptions ForKestrel = new() { Owner = "kestrel" };

    readonly ManualClock timers = new();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Concurrent_uploads_arrive_whole_in_large_blocks(bool overHttp2)
    {
        await using var server = await StartAsync();
        var longestBlock = 0;
        server.On<StreamedRequest, StreamedResponse>(async (request, token) =>
        {
            using var copy = new BlockWatcher(length => longestBlock = Math.Max(longestBlock, length));
            await request.Body.File.CopyToAsync(copy, token);
            return new StreamedResponse.Ok($"{copy.ToArray().AsSpan().SequenceEqual(Body.Noise(3 * MiB, seed: request.Body.Note.Length))}");
        });
        var http = overHttp2 ? server.Http2 : server.Http;
        var client = new TransferClient(http);

        var answers = await Task.WhenAll(Enumerable.Range(1, 8).Select(seed => client.StreamedAsync(new()
        {
            Body = new() { Note = new('n', seed), File = FilePart.FromBytes(Body.Noise(3 * MiB, seed), "a.bin") },
        }))).Soon();

        Assert.All(answers, answer => Assert.Equal("True", ((StreamedResponse.Ok)answer).Body));
        Assert.InRange(longestBlock, 4097, 4 * MiB);
        http.Dispose();
        await Patience.UntilAsync(() => Bytes(server.Services, "used") == 0);
    }

    [Fact]
    public async Task Idle_connections_and_paused_uploads_do_not_keep_blocks()
    {
        await using var server = await StartAsync();
        using var started = new SemaphoreSlim(0);
        server.On<StreamedRequest, StreamedResponse>(async (request, token) =>
        {
            started.Release();
            await request.Body.File.CopyToAsync(Stream.Null, token);
            return new StreamedResponse.Ok("done");
        });
        var form = Body.Form(Body.File("file", new byte[1000]));
        var head = Encoding.ASCII.GetBytes($"POST /streamed HTTP/1.1\r\nHost: a\r\nContent-Type: {form.Type}\r\nContent-Length: {form.Bytes.Length}\r\n\r\n");
        var connections = await Task.WhenAll(Enumerable.Range(0, 100).Select(_ => server.ConnectAsync()));

        foreach (var connection in connections[..50])
        {
            await connection.SendAsync([.. head, .. form.Bytes[..500]]);
            await started.WaitAsync().Soon();
        }

        // Now and then a socket wakes Kestrel for nothing, and it then waits with a block. So three may be in use, but not fifty.
        await Patience.UntilAsync(() => Bytes(server.Services, "used") <= 12 * MiB && Bytes(server.Services, "free") > 0);
        Array.ForEach(connections, connection => connection.Dispose());
    }

    [Fact]
    public async Task Stalled_connections_leave_an_upload_working_and_give_their_blocks_back()
    {
        await using var server = await StartAsync();
        var stalled = await Task.WhenAll(Enumerable.Range(0, 400).Select(_ => server.ConnectAsync()));
        // Kestrel keeps half a request line until the rest comes.
        foreach (var connection in stalled)
            await connection.SendAsync("POST /stre"u8.ToArray());
        await Patience.UntilAsync(() => Bytes(server.Services, "used") > 0 && Bytes(server.Services, "free") == 0);

        (await server.SendAsync("POST /streamed", Body.Form(Body.File("file", "abc"u8.ToArray())))).Is(200, "abc");

        Array.ForEach(stalled, connection => connection.HangUp(reset: true));
        await Patience.UntilAsync(() => Bytes(server.Services, "used") == 0);
    }

    [Fact]
    public async Task All_pools_share_one_bound_and_then_give_the_blocks_of_Kestrel()
    {
        await using var server = await StartAsync();
        var factory = server.Services.GetRequiredService<IMemoryPoolFactory<byte>>();
        using var first = factory.Create(ForKestrel);
        using var second = factory.Create(ForKestrel);

        var blocks = Enumerable.Range(0, 1000).Select(index => (index % 2 == 0 ? first : second).Rent(2048)).ToList();

        var large = blocks.Select(block => (long)block.Memory.Length).Where(length => length != 4096).Sum();
        Assert.InRange(large, MiB, Math.Min(Environment.ProcessorCount * 8L, 64) * MiB);
        Assert.Equal(large, Bytes(server.Services, "used"));
        Assert.Equal(4096, blocks[^1].Memory.Length);
        blocks.ForEach(block => block.Dispose());
    }

    [Fact]
    public void Blocks_that_fall_out_of_use_are_let_go()
    {
        using var services = Services().AddUploadBuffers().AddUploadBuffers().BuildServiceProvider();
        using var pool = services.GetRequiredService<IMemoryPoolFactory<byte>>().Create(ForKestrel);
        var blocks = Enumerable.Range(0, 4).Select(_ => pool.Rent()).ToList();
        var sizes = blocks.ConvertAll(block => (long)block.Memory.Length);
        blocks[..3].ForEach(block => block.Dispose());

        timers.Fire();
        Assert.Equal(sizes[..3].Sum(), Bytes(services, "free"));
        pool.Rent().Dispose();
        timers.Fire();
        Assert.Equal(sizes[0], Bytes(services, "free"));
        timers.Fire();

        Assert.Equal((0, sizes[3]), (Bytes(services, "free"), Bytes(services, "used")));
        Assert.Equal(4 * MiB, pool.Rent().Memory.Length);
    }

    [Fact]
    public void The_pools_of_other_owners_come_from_the_earlier_factory()
    {
        var earlier = new SharedPoolFactory();
        using var services = Services().AddSingleton<IMemoryPoolFactory<byte>>(earlier).AddUploadBuffers().BuildServiceProvider();

        var pool = services.GetRequiredService<IMemoryPoolFactory<byte>>().Create(new() { Owner = "mine" });

        Assert.Same(MemoryPool<byte>.Shared, pool);
        Assert.Equal(1, earlier.Created);
    }

    [Fact]
    public async Task A_later_pool_that_takes_its_place_is_reported()
    {
        await using var inEffect = await StartAsync();
        await using var displaced = await Server.StartAsync(
            app => app.MapTransferApi(),
            services => services.AddUploadBuffers().AddSingleton<IMemoryPoolFactory<byte>, SharedPoolFactory>()
        );

        Assert.Empty(inEffect.Errors);
        Assert.Contains("AddUploadBuffers has no effect", Assert.Single(displaced.Errors).ToString(), StringComparison.Ordinal);
    }

    IServiceCollection Services() => new ServiceCollection().AddSingleton<TimeProvider>(timers);

    static Task<Server> StartAsync() => Server.StartAsync(app => app.MapTransferApi(), services => services.AddUploadBuffers());

    static long Bytes(IServiceProvider services, string state)
    {
        var scope = services.GetRequiredService<IMeterFactory>();
        List<long> found = [];
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "multipartgen.upload_buffers.memory" && instrument.Meter.Scope == scope)
                listener.EnableMeasurementEvents(instrument);
        };
        listener.SetMeasurementEventCallback<long>((_, bytes, tags, _) =>
        {
            if (state.Equals(tags[0].Value))
                found.Add(bytes);
        });
        listener.Start();
        listener.RecordObservableInstruments();
        return Assert.Single(found);
    }

    sealed class SharedPoolFactory : IMemoryPoolFactory<byte>
    {
        public int Created { get; private set; }

        public MemoryPool<byte> Create(MemoryPoolOptions options = null)
        {
            Created++;
            return MemoryPool<byte>.Shared;
        }
    }

    sealed class BlockWatcher(Action<int> onBlock) : MemoryStream
    {
        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            onBlock(buffer.Length);
            return base.WriteAsync(buffer, cancellationToken);
        }
    }
}
