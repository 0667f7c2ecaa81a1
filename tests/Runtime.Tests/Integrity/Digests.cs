using System.IO.Compression;
using System.Security.Cryptography;

namespace MultipartGen.Tests;

static class Digests
{
    public static string Sha256(byte[] bytes) => $"sha-256=:{Convert.ToBase64String(SHA256.HashData(bytes))}:";

    public static string Sha512(byte[] bytes) => $"sha-512=:{Convert.ToBase64String(SHA512.HashData(bytes))}:";

    public static string Md5(byte[] bytes) => Convert.ToBase64String(CryptographicOperations.HashData(HashAlgorithmName.MD5, bytes));

    public static string Header(byte[] bytes) => $"Content-Digest: {Sha256(bytes)}";

    public static byte[] Compress(byte[] bytes, string coding = "gzip")
    {
        using var output = new MemoryStream();
        using (Stream encoder = coding == "br" ? new BrotliStream(output, CompressionLevel.Fastest) : new GZipStream(output, CompressionLevel.Fastest))
            encoder.Write(bytes);
        return output.ToArray();
    }
}
