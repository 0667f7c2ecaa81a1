using System.IO.Compression;
using Microsoft.AspNetCore.RequestDecompression;
using Microsoft.Extensions.Options;

namespace MultipartGen.Endpoints;

/// <summary>
/// What the request decompression middleware has put on one request. The middleware leaves no sign of itself, and the platform's
/// decompressors take half a stream for a whole, so its providers are watched. Other endpoints read just what they did.
/// </summary>
sealed class Decompression
{
    static readonly AsyncLocal<Decompression?> OfRequest = new();

    readonly WatchedInput input;
    readonly Stream output;

    Decompression(WatchedInput input, Stream output)
    {
        this.input = input;
        this.output = output;
    }

    /// <summary>Null for a request that no watched provider decompresses.</summary>
    public static Decompression? Current => OfRequest.Value;

    /// <summary>A whole gzip member that holds <see cref="Marker"/>.</summary>
    static byte[] MarkerMember { get; } = Compress(Marker);

    static ReadOnlySpan<byte> Marker => "The stream before this one was whole."u8;

    public static void Watch(IServiceProvider services)
    {
        if (services.GetService<IServiceProviderIsService>()?.IsService(typeof(IRequestDecompressionProvider)) != true)
            return;
        var providers = services.GetRequiredService<IOptions<RequestDecompressionOptions>>().Value.DecompressionProviders;
        foreach (var (name, provider) in providers.Where(entry => entry.Value is not WatchedProvider).ToList())
            providers[name] = new WatchedProvider(provider);
    }

    /// <summary>Gives the compressed bytes to a digest as they are read. False if some have been read already.</summary>
    public bool TryFeed(DigestCheck digest)
    {
        if (input.HasBytes)
            return false;
        input.Digest = digest;
        return true;
    }

    /// <summary>Whether the compressed stream ended where its format says. Asked once, after all of the output has been read.</summary>
    public bool IsWhole()
    {
        // An empty body is not cut off, and nothing can be said of an app's own format.
        if (!input.HasBytes || output is not (GZipStream or ZLibStream or DeflateStream or BrotliStream))
            return true;

        // A decompressor that has met its stream's end asks for no more. Gzip does, because its members may follow each other,
        // but one more member reads right only after a whole one.
        input.Sequel = output is GZipStream ? MarkerMember : [];
        Span<byte> text = stackalloc byte[Marker.Length + 1];
        try
        {
            var length = output.ReadAtLeast(text, text.Length, throwOnEndOfStream: false);
            return !input.WasAskedForSequel || text[..length].SequenceEqual(Marker);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    static byte[] Compress(ReadOnlySpan<byte> bytes)
    {
        using var member = new MemoryStream();
        using (var gzip = new GZipStream(member, CompressionLevel.Fastest))
            gzip.Write(bytes);
        return member.ToArray();
    }

    sealed class WatchedProvider(IDecompressionProvider inner) : IDecompressionProvider
    {
        public Stream GetDecompressionStream(Stream stream)
        {
            var input = new WatchedInput(stream);
            var output = inner.GetDecompressionStream(input);
            // A provider is given no HttpContext, but the rest of the pipeline runs in its caller's execution context.
            OfRequest.Value = new(input, output);
            return output;
        }
    }

    sealed class WatchedInput(Stream inner) : ReadOnlyStream
    {
        int sequelRead;

        public bool HasBytes { get; private set; }

        public DigestCheck? Digest { get; set; }

        /// <summary>Once set, this is read in place of the request.</summary>
        public byte[]? Sequel { get; set; }

        public bool WasAskedForSequel { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            if (Sequel is null)
                return Note(inner.Read(buffer), buffer);
            WasAskedForSequel = true;
            var count = Math.Min(buffer.Length, Sequel.Length - sequelRead);
            Sequel.AsSpan(sequelRead, count).CopyTo(buffer);
            sequelRead += count;
            return count;
        }

        public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            Note(await inner.ReadAsync(buffer, cancellationToken).ConfigureAwait(false), buffer.Span);

        int Note(int count, ReadOnlySpan<byte> buffer)
        {
            Digest?.Append(buffer[..count]);
            HasBytes |= count > 0;
            return count;
        }
    }
}
