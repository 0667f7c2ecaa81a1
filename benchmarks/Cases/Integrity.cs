using System.Security.Cryptography;
using BenchmarkDotNet.Attributes;

namespace Benchmarks;

/// <summary>What each check adds to a streamed file: of 64 MiB, and for the check of its content also of 1 KiB.</summary>
public class Integrity
{
    static readonly byte[] Large = Pdf(Payload.Large);
    static readonly Payload LargeForm = Payload.OneFile(Large, "Content-Type: application/pdf");
    static readonly Payload SmallForm = Payload.OneFile(Pdf(1024), "Content-Type: application/pdf");

    static readonly Call UncheckedCall = new("/streamed", LargeForm);
    static readonly Call ContentCall = new("/checked/streamed", LargeForm);
    static readonly Call SmallUncheckedCall = new("/streamed", SmallForm);
    static readonly Call SmallContentCall = new("/checked/streamed", SmallForm);
    static readonly Call Sha256Call = With($"Content-Digest: sha-256=:{Hash(HashAlgorithmName.SHA256)}:");
    static readonly Call Sha512Call = With($"Content-Digest: sha-512=:{Hash(HashAlgorithmName.SHA512)}:");
    static readonly Call Md5Call = With($"Content-MD5: {Hash(HashAlgorithmName.MD5)}");

    [Benchmark(Baseline = true)]
    public Task Unchecked() => UncheckedCall.RunAsync();

    [Benchmark]
    public Task Content() => ContentCall.RunAsync();

    [Benchmark]
    public Task SmallUnchecked() => SmallUncheckedCall.RunAsync();

    [Benchmark]
    public Task SmallContent() => SmallContentCall.RunAsync();

    [Benchmark]
    public Task Sha256() => Sha256Call.RunAsync();

    [Benchmark]
    public Task BareSha256() => Task.FromResult(SHA256.HashData(Large));

    [Benchmark]
    public Task Sha512() => Sha512Call.RunAsync();

    [Benchmark]
    public Task Md5() => Md5Call.RunAsync();

    static byte[] Pdf(int size)
    {
        var bytes = Payload.Random(size);
        "%PDF-"u8.CopyTo(bytes);
        return bytes;
    }

    static string Hash(HashAlgorithmName algorithm) => Convert.ToBase64String(CryptographicOperations.HashData(algorithm, Large));

    static Call With(string header) => new("/streamed", Payload.OneFile(Large, header));
}
