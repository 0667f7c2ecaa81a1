using System.Net.Sockets;
using Microsoft.AspNetCore.Connections.Features;

namespace MultipartGen.Buffers;

/// <summary>
/// While a large body arrives fast, has the kernel wake Kestrel for a batch of bytes and not for each packet, by the socket's
/// low-water mark. Waking threads is most of what a large upload still costs once the blocks are large.
/// </summary>
sealed class ReceiveBatching : IDisposable
{
    const int Batch = 1 << 20;
    const long SmallestBody = 16 << 20;

    // A sender is fast if it brings a stride of bytes within the patience. One that then pauses has less than a batch held for that long.
    const long Stride = 4 << 20;
    static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(50);

    // Earlier kernels do not wake a reader when the mark is lowered, so the end of a body could wait for good.
    static readonly bool IsSupported = OperatingSystem.IsLinux() && Environment.OSVersion.Version >= new Version(4, 18);

    readonly object gate = new();
    readonly Socket socket;
    readonly long length;
    readonly TimeProvider time;
    readonly ITimer timer;
    long strideStart,
        strideStartedAt;
    bool isBatching,
        hasEnded;

    ReceiveBatching(Socket socket, long length, TimeProvider time)
    {
        this.socket = socket;
        this.length = length;
        this.time = time;
        strideStartedAt = time.GetTimestamp();
        timer = time.CreateTimer(_ => Pause(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Null unless the app has upload buffers, and the body is large and has the socket to itself.</summary>
    public static ReceiveBatching? Start(HttpContext context, long? length)
    {
        if (length is not >= SmallestBody || !IsSupported || !HttpProtocol.IsHttp11(context.Request.Protocol))
            return null;
        if (context.Features.Get<IConnectionSocketFeature>()?.Socket is not { ProtocolType: ProtocolType.Tcp } socket)
            return null;
        var services = context.RequestServices;
        return HasUploadBuffers(services) ? new(socket, length.Value, services.GetService<TimeProvider>() ?? TimeProvider.System) : null;
    }

    /// <summary>Takes the count of the body's bytes so far, after each read.</summary>
    public void OnRead(long bytesRead)
    {
        // The last bytes do not fill a batch. Twice leaves room for what TLS has taken from the socket and not yet decrypted.
        if (length - bytesRead <= 2 * Batch)
        {
            Dispose();
            return;
        }

        if (bytesRead - strideStart < Stride)
            return;
        if (time.GetElapsedTime(strideStartedAt) < Patience)
            Prolong();
        strideStart = bytesRead;
        strideStartedAt = time.GetTimestamp();
    }

    /// <summary>Leaves the socket as it was, for the rest of the body and for the connection's next request.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            hasEnded = true;
            SetBatching(false);
            timer.Dispose();
        }
    }

    static bool HasUploadBuffers(IServiceProvider services) =>
#if NET10_0_OR_GREATER
        services.GetService<Microsoft.AspNetCore.Connections.IMemoryPoolFactory<byte>>() is UploadPoolFactory;
#else
        false;
#endif

    void Prolong()
    {
        lock (gate)
        {
            if (hasEnded)
                return;
            SetBatching(true);
            timer.Change(Patience, Timeout.InfiniteTimeSpan);
        }
    }

    void Pause()
    {
        lock (gate)
            SetBatching(false);
    }

    void SetBatching(bool isOn)
    {
        if (isBatching == isOn)
            return;
        isBatching = isOn;
        try
        {
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.ReceiveLowWater, isOn ? Batch : 1);
        }
        catch (Exception exception) when (exception is SocketException or ObjectDisposedException)
        {
            // The connection is gone, which the next read reports.
        }
    }
}
