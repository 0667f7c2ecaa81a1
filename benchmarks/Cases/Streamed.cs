using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>One 64 MiB file, read as it arrives: random bytes beside the peers, then content that is hard to search.</summary>
public class Streamed
{
    const string Delimiter = "\r\n--" + Payload.Boundary;

    static readonly Payload Random = Payload.OneFile(Payload.Random(Payload.Large));
    static readonly Call OursCall = new("/streamed", Random);
    static readonly Call MultipartReaderCall = new("/peer/streamed", Random);
    static readonly Call BareScanCall = new("/peer/scan", Random with { Work = Random.Body.Length });
    static readonly Call CsvCall = Repeating(
        string.Concat(Enumerable.Range(0, 1000).Select(row => $"{row * 37},2026-03-01,Acme Trading,-{row % 97}.25,paid\r\n"))
    );
    static readonly Call WrongInLastByteCall = Repeating(Delimiter[..^1] + "!");
    static readonly Call WrongInMiddleCall = Repeating(Delimiter[..21] + "!" + Delimiter[22..]);
    static readonly Call WrongAfterEndCall = Repeating(Delimiter + "!");

    [Benchmark(Baseline = true)]
    public Task Ours() => OursCall.RunAsync();

    [Benchmark]
    public Task MultipartReader() => MultipartReaderCall.RunAsync();

    [Benchmark]
    public Task BareScan() => BareScanCall.RunAsync();

    [Benchmark]
    public Task Csv() => CsvCall.RunAsync();

    [Benchmark]
    public Task WrongInLastByte() => WrongInLastByteCall.RunAsync();

    [Benchmark]
    public Task WrongInMiddle() => WrongInMiddleCall.RunAsync();

    [Benchmark]
    public Task WrongAfterEnd() => WrongAfterEndCall.RunAsync();

    static Call Repeating(string text) => new("/streamed", Payload.OneFile(Payload.Repeat(text, Payload.Large)));
}
