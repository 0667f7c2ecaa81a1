using System.Net;
using Amazon.S3;
using Microsoft.Extensions.Logging.Abstractions;
using MultipartGen;

namespace Petstore.Tests;

public sealed class S3StoreTests : IDisposable
{
    const int Part = 5 << 20;

    readonly ScriptedS3 s3 = new();

    public void Dispose() => s3.Dispose();

    [Fact]
    public void The_parts_that_S3_allows_hold_the_largest_upload_in_the_stated_memory()
    {
        var sizes = Enumerable.Range(1, S3Parts.MaxCount).Select(number => (long)S3Parts.SizeOf(number)).ToList();

        Assert.All(sizes, size => Assert.InRange(size, Part, 80 << 20));
        Assert.Equal(302, sizes.Sum() >> 30);
        Assert.Equal(68, sizes.Where(size => size <= 20 << 20).Sum() >> 30);
    }

    [Fact]
    public async Task A_later_part_is_read_at_its_larger_size()
    {
        await using var part = await S3Parts.ReadAsync(new Zeros(3 * Part), 2001, default);

        Assert.Equal(2 * Part, part.Length);
    }

    [Theory]
    [InlineData(0, "put 0")]
    [InlineData(Part - 1, "put 5242879")]
    [InlineData(Part, "complete 1; part 1 of 5242880; start")]
    [InlineData(2 * Part + 1, "complete 1,2,3; part 1 of 5242880; part 2 of 5242880; part 3 of 1; start")]
    public async Task A_small_file_takes_one_call_and_no_part_is_empty(int length, string calls)
    {
        await SaveAsync(new Zeros(length));

        Assert.Equal(calls, string.Join("; ", s3.Calls.Order(StringComparer.Ordinal)));
    }

    [Fact]
    public async Task A_stalled_store_stops_the_reading_at_three_parts()
    {
        var stall = new TaskCompletionSource();
        s3.Before = call => call == "start" ? Task.CompletedTask : stall.Task;
        var content = new Zeros(6 * Part);

        // Nothing but the stall makes it wait, so it has gone as far as it can when it returns.
        var saving = SaveAsync(content);

        Assert.Equal(3 * Part, content.Given);
        stall.SetResult();
        await saving;
        Assert.Equal("complete 1,2,3,4,5,6", s3.Calls.Last());
    }

    [Fact]
    public async Task An_abort_waits_for_the_parts_on_their_way()
    {
        var stall = new TaskCompletionSource();
        s3.Before = call => call.StartsWith("part", StringComparison.Ordinal) ? stall.Task : Task.CompletedTask;

        var saving = SaveAsync(new Zeros(2 * Part + 1, new EndOfStreamException()));

        Assert.Equal(["start"], s3.Calls);
        stall.SetResult();
        await Assert.ThrowsAsync<EndOfStreamException>(() => saving);
        Assert.Equal((4, "abort id"), (s3.Calls.Count, s3.Calls.Last()));
    }

    [Fact]
    public async Task A_failed_abort_does_not_hide_the_first_error()
    {
        s3.Before = call => call == "abort id" ? throw new AmazonS3Exception("second") : Task.CompletedTask;

        await Assert.ThrowsAsync<EndOfStreamException>(() => SaveAsync(new Zeros(Part + 1, new EndOfStreamException())));
    }

    [Theory]
    [InlineData("part 1 ")]
    [InlineData("part 4 ")]
    public async Task A_failed_part_aborts_the_upload(string failing)
    {
        s3.Before = call => call.StartsWith(failing, StringComparison.Ordinal) ? throw new AmazonS3Exception("first") : Task.CompletedTask;

        await Assert.ThrowsAsync<AmazonS3Exception>(() => SaveAsync(new Zeros(4 * Part)));

        Assert.Equal("abort id", s3.Calls.Last());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(Part)]
    public async Task An_object_whose_answer_was_lost_is_deleted(int length)
    {
        s3.Before = call => call switch
        {
            "put 1" or "complete 1" => throw new HttpRequestException(),
            "abort id" => throw new AmazonS3Exception("NoSuchUpload") { StatusCode = HttpStatusCode.NotFound },
            _ => Task.CompletedTask,
        };

        await Assert.ThrowsAsync<HttpRequestException>(() => SaveAsync(new Zeros(length)));

        Assert.Equal("delete", s3.Calls.Last());
    }

    [Fact]
    public async Task A_sweep_aborts_only_our_own_old_uploads_on_every_page()
    {
        var now = DateTimeOffset.UtcNow;
        var old = now.AddHours(-2);
        s3.Unfinished.AddRange([
            new() { UploadId = "young", Key = $"{Guid.NewGuid()}", Initiated = now.UtcDateTime },
            new() { UploadId = "foreign", Key = "backups/monday", Initiated = old.UtcDateTime },
            new() { UploadId = "old", Key = $"{Guid.NewGuid()}", Initiated = old.UtcDateTime },
            new() { UploadId = "of unknown age", Key = $"{Guid.NewGuid()}" },
            new() { UploadId = "young by its key", Key = $"{Guid.CreateVersion7(now)}" },
            new() { UploadId = "old by its key", Key = $"{Guid.CreateVersion7(old)}" },
        ]);
        using var sweeper = new S3Sweeper(s3, "pets", TimeSpan.FromHours(1), NullLogger<S3Sweeper>.Instance);

        Assert.Equal(2, await sweeper.SweepAsync(now, default));
        Assert.Equal(["abort old", "abort old by its key"], s3.Calls);
    }

    Task SaveAsync(Stream content)
    {
        var store = new S3Store(s3, "pets", NullLogger<S3Store>.Instance);
        return store.SaveAsync(new() { Id = Guid.NewGuid(), ContentType = "video/mp4" }, FilePart.FromStream(content, "a.mp4"), default);
    }

    /// <summary>Gives a length in uneven reads, and then ends or throws.</summary>
    sealed class Zeros(int length, Exception? failure = null) : MemoryStream
    {
        public int Given { get; private set; }

        public override bool CanSeek => false;

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            if (Given == length && failure is not null)
                throw failure;
            var count = Math.Min(Math.Min(buffer.Length, 100_003), length - Given);
            Given += count;
            return ValueTask.FromResult(count);
        }
    }
}
