#if NET10_0_OR_GREATER
using Microsoft.AspNetCore.Connections;
using MultipartGen.Buffers;
#endif

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Tunes Kestrel for large bodies.</summary>
public static class UploadBufferExtensions
{
    /// <summary>
    /// Lets Kestrel receive into large blocks, for the whole app, where it would make a system call for every 4 KiB.
    /// The blocks are few, and are let go when unused. On Linux, generated endpoints also take a large, fast body in batches.
    /// Before .NET 10, which has the hook for it, this does nothing.
    /// </summary>
    public static IServiceCollection AddUploadBuffers(this IServiceCollection services)
    {
        ArgumentNullException.ThrowIfNull(services);
#if NET10_0_OR_GREATER
        var current = services.LastOrDefault(service => service.ServiceType == typeof(IMemoryPoolFactory<byte>) && !service.IsKeyedService);
        if (current?.ImplementationType == typeof(UploadPoolFactory))
            return services;
        if (current is not null)
            services.Add(UploadPoolFactory.AsOrdinary(current));
        services.AddMetrics();
        services.AddHostedService<DisplacementWarning>();
        services.AddSingleton<IMemoryPoolFactory<byte>, UploadPoolFactory>();
#endif
        return services;
    }
}
