using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>Pairs of our own cases, the second with ten times the work of the first.</summary>
public class Scaling
{
    // Both sizes are above the memory threshold and the processor's caches, so that both take the same path.
    const int Bytes = 16 << 20;

    static readonly Call PartsCall = new("/buffered", Payload.Files(900, 100));
    static readonly Call PartsX10Call = new("/buffered", Payload.Files(9000, 100));
    static readonly Call NamedFieldsCall = new("/fields", Payload.NamedFields(900));
    static readonly Call NamedFieldsX10Call = new("/fields", Payload.NamedFields(9000));
    static readonly Call IndexedFieldsCall = new("/fields", Payload.IndexedFields(450));
    static readonly Call IndexedFieldsX10Call = new("/fields", Payload.IndexedFields(4500));
    static readonly Call StreamedBytesCall = new("/streamed", Payload.OneFile(Payload.Random(Bytes)));
    static readonly Call StreamedBytesX10Call = new("/streamed", Payload.OneFile(Payload.Random(Bytes * 10)));
    static readonly Call BufferedBytesCall = new("/buffered", Payload.Files(1, Bytes));
    static readonly Call BufferedBytesX10Call = new("/buffered", Payload.Files(1, Bytes * 10));

    [Benchmark(Baseline = true), BenchmarkCategory("Parts")]
    public Task Parts() => PartsCall.RunAsync();

    [Benchmark, BenchmarkCategory("Parts")]
    public Task PartsX10() => PartsX10Call.RunAsync();

    [Benchmark(Baseline = true), BenchmarkCategory("Named fields")]
    public Task NamedFields() => NamedFieldsCall.RunAsync();

    [Benchmark, BenchmarkCategory("Named fields")]
    public Task NamedFieldsX10() => NamedFieldsX10Call.RunAsync();

    [Benchmark(Baseline = true), BenchmarkCategory("Indexed fields")]
    public Task IndexedFields() => IndexedFieldsCall.RunAsync();

    [Benchmark, BenchmarkCategory("Indexed fields")]
    public Task IndexedFieldsX10() => IndexedFieldsX10Call.RunAsync();

    [Benchmark(Baseline = true), BenchmarkCategory("Streamed bytes")]
    public Task StreamedBytes() => StreamedBytesCall.RunAsync();

    [Benchmark, BenchmarkCategory("Streamed bytes")]
    public Task StreamedBytesX10() => StreamedBytesX10Call.RunAsync();

    [Benchmark(Baseline = true), BenchmarkCategory("Buffered bytes")]
    public Task BufferedBytes() => BufferedBytesCall.RunAsync();

    [Benchmark, BenchmarkCategory("Buffered bytes")]
    public Task BufferedBytesX10() => BufferedBytesX10Call.RunAsync();
}
