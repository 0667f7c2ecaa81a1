using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>An order that is read and written back.</summary>
public class Json
{
    readonly Call oursSmall = new("/order", Payload.Order(1000)),
        peerSmall = new("/peer/order", Payload.Order(1000));
    readonly Call oursLarge = new("/order", Payload.Order(100_000)),
        peerLarge = new("/peer/order", Payload.Order(100_000));

    [Benchmark(Baseline = true), BenchmarkCategory("1 KB")]
    public Task Ours1KB() => oursSmall.RunAsync();

    [Benchmark, BenchmarkCategory("1 KB")]
    public Task MinimalApi1KB() => peerSmall.RunAsync();

    [Benchmark(Baseline = true), BenchmarkCategory("100 KB")]
    public Task Ours100KB() => oursLarge.RunAsync();

    [Benchmark, BenchmarkCategory("100 KB")]
    public Task MinimalApi100KB() => peerLarge.RunAsync();
}
