using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>Ten typed fields and a 1 KiB file.</summary>
public class SmallForm
{
    readonly Call ours = new("/form", Payload.SmallForm()),
        peer = new("/peer/form", Payload.SmallForm());

    [Benchmark(Baseline = true)]
    public Task Ours() => ours.RunAsync();

    [Benchmark]
    public Task FromForm() => peer.RunAsync();
}

/// <summary>One 64 MiB file, kept until the handler reads it.</summary>
public class Buffered
{
    static readonly Payload Large = Payload.Files(1, Payload.Large);

    readonly Call ours = new("/buffered", Large),
        peer = new("/peer/buffered", Large);

    [Benchmark(Baseline = true)]
    public Task Ours() => ours.RunAsync();

    [Benchmark]
    public Task ReadFormAsync() => peer.RunAsync();
}

/// <summary>1,000 files of 1 KiB.</summary>
public class ManyFiles
{
    readonly Call ours = new("/buffered", Payload.Files(1000, 1024)),
        peer = new("/peer/buffered", Payload.Files(1000, 1024));

    [Benchmark(Baseline = true)]
    public Task Ours() => ours.RunAsync();

    [Benchmark]
    public Task ReadFormAsync() => peer.RunAsync();
}
