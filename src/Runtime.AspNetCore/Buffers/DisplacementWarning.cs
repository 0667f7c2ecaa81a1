#if NET10_0_OR_GREATER
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace MultipartGen.Buffers;

/// <summary>Says at start-up when a later registration has taken the place of ours, which would otherwise show only as a lower rate.</summary>
sealed partial class DisplacementWarning(IMemoryPoolFactory<byte> factory, ILoggerFactory loggers) : IHostedService
{
    public Task StartAsync(CancellationToken cancellationToken)
    {
        if (factory is not UploadPoolFactory)
            Displaced(loggers.CreateLogger("MultipartGen"));
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    [LoggerMessage(10, LogLevel.Warning, "AddUploadBuffers has no effect, because another memory pool was registered later. Call it after UseKestrel.")]
    static partial void Displaced(ILogger logger);
}
#endif
