using System.Net;
using System.Net.Http.Headers;
using System.Text;

namespace Benchmarks;

/// <summary>A form whose file is one block of memory again and again, so that sending it costs as little as can be.</summary>
sealed class LargeForm : HttpContent
{
    const string Head = $"--{Payload.Boundary}\r\nContent-Disposition: form-data; name=\"force\"\r\n\r\ntrue\r\n"
        + $"--{Payload.Boundary}\r\nContent-Disposition: form-data; name=\"file\"; filename=\"large.bin\"\r\n\r\n";
    const string Tail = $"\r\n--{Payload.Boundary}--\r\n";

    static readonly byte[] Block = Payload.Random(4 << 20);

    readonly long fileLength;

    public LargeForm(long fileLength)
    {
        this.fileLength = fileLength;
        Headers.ContentType = MediaTypeHeaderValue.Parse($"multipart/form-data; boundary={Payload.Boundary}");
    }

    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
    {
        await stream.WriteAsync(Encoding.ASCII.GetBytes(Head));
        for (var left = fileLength; left > 0; left -= Block.Length)
            await stream.WriteAsync(Block.AsMemory(0, (int)Math.Min(left, Block.Length)));
        await stream.WriteAsync(Encoding.ASCII.GetBytes(Tail));
    }

    protected override bool TryComputeLength(out long length)
    {
        length = Head.Length + fileLength + Tail.Length;
        return true;
    }
}
