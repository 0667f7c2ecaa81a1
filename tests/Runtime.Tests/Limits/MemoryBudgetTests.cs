using System.Runtime.InteropServices;
using Microsoft.Extensions.Logging;
using MultipartGen.CompilerServices;
using MultipartGen.Tests.Costs;

namespace MultipartGen.Tests;

public sealed class MemoryBudgetTests
{
    const string Ledger = "POST /ledger";

    static readonly string Memo = new('m', 300_000);

    public static TheoryData<string> Formats => ["json", "xml", "urlencoded", "multipart"];

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task Body_that_finds_no_room_is_told_to_retry_and_a_small_one_is_served(string format)
    {
        await using var server = await StartAsync(options => options.MaxBufferedMemory = 1 << 20);
        using var holder = await Holder.StartAsync(server);

        var refused = (await server.SendAsync(Ledger, BodyOf(format, Memo))).Is(503, "MaxBufferedMemory");
        Assert.Equal("1", refused.Headers["Retry-After"]);
        (await server.SendAsync(Ledger, BodyOf(format, "small"))).Is(200, "5");

        await holder.EndAsync();
        (await server.SendAsync(Ledger, BodyOf(format, Memo))).Is(200, "300000");
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Waiting_body_goes_on_when_memory_is_given_back()
    {
        var settings = new BodySettings { Budget = new(1 << 20) };
        using var first = new MessageAccount(settings);
        using var second = new MessageAccount(settings);
        await first.HoldAsync(200_000, default);
        var waiting = second.HoldAsync(200_000, default).AsTask();
        Assert.False(waiting.IsCompleted);
        first.Dispose();
        await waiting.Soon();
        second.Dispose();
        Assert.Equal(0, settings.Budget.Used);
    }

    [Fact]
    public async Task Budget_is_shared_by_the_APIs_of_an_app()
    {
        await using var server = await Server.StartAsync(
            app =>
            {
                app.MapCostsApi();
                app.MapGroup("again").MapCostsApi();
            },
            services => services.Configure<ApiOptions>(options => options.MaxBufferedMemory = 1 << 20)
        );
        using var holder = await Holder.StartAsync(server);
        (await server.SendAsync("POST /again/ledger", BodyOf("json", Memo))).Is(503);
    }

    [Fact]
    public async Task Callers_who_hang_up_give_their_memory_back()
    {
        await using var server = await StartAsync(options => options.MaxBufferedMemory = 1 << 20);
        var body = BodyOf("json", Memo);
        for (var round = 0; round < 3; round++)
        {
            using var connection = await server.ConnectAsync();
            await connection.BeginAsync(Ledger, body);
            await connection.SendAsync(body.Bytes[..^5]);
            connection.HangUp(reset: false);
            await server.FinishedAsync();
        }

        (await server.SendAsync(Ledger, body)).Is(200);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(300_000, 131_072)]
    [InlineData(8 << 20, 700_000)]
    public async Task File_goes_to_disk_where_the_budget_ends(long budget, long inMemory)
    {
        await using var server = await StartAsync(options => options.MaxBufferedMemory = budget);
        var scan = Body.Noise(700_000);
        byte[] seen = null;
        server.On<PostScanRequest, PostScanResponse>(async (request, token) =>
        {
            seen = await request.Body.Scan.ReadAllBytesAsync(token);
            return new PostScanResponse.Ok("");
        });
        (await server.SendAsync("POST /scan", Body.Form(Body.File("scan", scan)))).Is(200);
        await server.FinishedAsync();
        Assert.Equal(scan, seen);
        var spooled = server.Logs.Where(entry => entry.Message.StartsWith("Spooled", StringComparison.Ordinal));
        Assert.Equal(scan.Length - inMemory, spooled.Sum(entry => long.Parse(entry.Message.Split(' ')[1], null)));
    }

    [Theory]
    [InlineData("application/json", """{"nest":[""", "[0]", ",", "]}")]
    [InlineData("application/json", """{"extras":[""", "[[]]", ",", "]}")]
    [InlineData("application/xml", "<ledger>", "<a/>", "", "</ledger>")]
    public async Task Values_far_larger_than_their_text_are_refused(string type, string opening, string item, string joint, string closing)
    {
        await using var server = await StartAsync(options => options.MaxBoundMemory = 1 << 20);
        Body Of(int count) => Body.Text(opening + string.Join(joint, Enumerable.Repeat(item, count)) + closing, type);
        (await server.SendAsync(Ledger, Of(2000))).Is(200);
        (await server.SendAsync(Ledger, Of(40_000))).Is(413, "MaxBoundMemory");
    }

    [Fact]
    public async Task Time_for_patterns_is_the_messages_and_not_each_lines()
    {
        var media = Operation.Of<PostWordsRequest>().Body[0];
        var pipe = System.IO.Pipelines.PipeReader.Create(new MemoryStream("\"a\"\n\"b\"\n"u8.ToArray()));
        using var body = new IncomingBody(pipe, BodySettings.Default, 100);
        var lines = new Bodies.SequenceReader(new(body, media, null, new(body.Settings, Direction.Request, true, true)));
        Assert.Equal("a", (await lines.NextAsync(default)).Get<string>());
        Assert.NotEqual(TimeSpan.Zero, body.Account.Backtracked);
        body.Account.Backtracked = TimeSpan.FromSeconds(3);
        Assert.Contains("takes too long", (await Assert.ThrowsAsync<BindingException>(async () => await lines.NextAsync(default))).Message);
    }

    [LinuxFact]
    public async Task Full_temp_folder_is_a_logged_500_that_leaves_no_file()
    {
        using var folder = new TempFolder();
        await using var server = await StartAsync(options => options.TempDirectory = folder.Path);
        var body = Body.Form(Body.File("scan", Body.Noise(3 << 20)));
        using var connection = await server.ConnectAsync();
        await connection.BeginAsync("POST /scan", body);
        await connection.SendAsync(body.Bytes[..(2 << 20)]);

        // From here on the kernel answers each write to the temp file as a full disk does.
        using var full = File.OpenHandle("/dev/full", FileMode.Open, FileAccess.Write);
        var descriptor = await DescriptorInAsync(folder.Path).Soon();
        Assert.Equal(descriptor, Redirect((int)full.DangerousGetHandle(), descriptor));
        await connection.SendAsync(body.Bytes[(2 << 20)..]);

        (await connection.ReadAnswerAsync()).Is(500);
        Assert.Contains(server.Logs, entry => entry.Level == LogLevel.Error && entry.Exception is IOException { HResult: 28 });
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    [DllImport("libc", EntryPoint = "dup2")]
    static extern int Redirect(int target, int descriptor);

    static async Task<int> DescriptorInAsync(string folder)
    {
        while (true)
        {
            foreach (var link in new DirectoryInfo("/proc/self/fd").EnumerateFileSystemInfos())
                if (link.LinkTarget?.StartsWith(folder, StringComparison.Ordinal) == true)
                    return int.Parse(link.Name, null);
            await Task.Delay(10);
        }
    }

    static async Task<Server> StartAsync(Action<ApiOptions> configure) =>
        (await Server.StartAsync(app => app.MapCostsApi(configure))).On<PostLedgerRequest, PostLedgerResponse>(Measure);

    static PostLedgerResponse Measure(PostLedgerRequest request) => new PostLedgerResponse.Ok($"{request.Body.Memo?.Length}");

    static Body BodyOf(string format, string memo) =>
        format switch
        {
            "json" => Body.Json($$"""{"memo":"{{memo}}"}"""),
            "xml" => Body.Text($"<ledger><memo>{memo}</memo></ledger>", "application/xml"),
            "urlencoded" => Body.Text($"memo={memo}", "application/x-www-form-urlencoded"),
            _ => Body.Form(Body.Field("memo", memo)),
        };

    /// <summary>A request that fills the budget, and whose handler does not return until it is told to.</summary>
    sealed class Holder : IDisposable
    {
        readonly TaskCompletionSource entered = new(),
            released = new();
        Task<Answer> answer;

        public static async Task<Holder> StartAsync(Server server)
        {
            var holder = new Holder();
            server.On<PostLedgerRequest, PostLedgerResponse>(async (request, _) =>
            {
                if (holder.entered.TrySetResult())
                    await holder.released.Task;
                return Measure(request);
            });
            holder.answer = server.SendAsync(Ledger, BodyOf("json", Memo));
            await holder.entered.Task.Soon();
            return holder;
        }

        public async Task EndAsync()
        {
            released.SetResult();
            (await answer).Is(200);
        }

        public void Dispose() => released.TrySetResult();
    }
}
