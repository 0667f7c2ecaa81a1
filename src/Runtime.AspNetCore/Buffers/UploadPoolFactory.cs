#if NET10_0_OR_GREATER
using System.Buffers;
using System.Diagnostics.Metrics;
using Microsoft.AspNetCore.Connections;

namespace MultipartGen.Buffers;

/// <summary>Puts the large blocks in front of each pool that Kestrel asks for.</summary>
sealed class UploadPoolFactory : IMemoryPoolFactory<byte>, IDisposable
{
    static readonly object OrdinaryKey = new();
    static readonly TimeSpan TrimInterval = TimeSpan.FromSeconds(10);

    readonly LargeBlocks blocks = new();
    readonly IMemoryPoolFactory<byte>? ordinary;
    readonly ITimer timer;

    public UploadPoolFactory(IServiceProvider services, IMeterFactory meters)
    {
        ordinary = services.GetKeyedService<IMemoryPoolFactory<byte>>(OrdinaryKey);
        var time = services.GetService<TimeProvider>() ?? TimeProvider.System;
        timer = time.CreateTimer(_ => blocks.Trim(), null, TrimInterval, TrimInterval);
        meters.Create("MultipartGen").CreateObservableUpDownCounter(
            "multipartgen.upload_buffers.memory",
            Measure,
            "By",
            "The bytes of the large blocks of AddUploadBuffers."
        );
    }

    /// <summary>Keeps the factory that this one replaces, for the blocks that are not large.</summary>
    public static ServiceDescriptor AsOrdinary(ServiceDescriptor replaced)
    {
        if (replaced.ImplementationInstance is { } instance)
            return new(replaced.ServiceType, OrdinaryKey, instance);
        if (replaced.ImplementationFactory is { } create)
            return new(replaced.ServiceType, OrdinaryKey, (services, _) => create(services), replaced.Lifetime);
        return new(replaced.ServiceType, OrdinaryKey, replaced.ImplementationType!, replaced.Lifetime);
    }

    public MemoryPool<byte> Create(MemoryPoolOptions? options = null)
    {
        var pool = ordinary?.Create(options) ?? MemoryPool<byte>.Shared;
        return options?.Owner == "kestrel" ? new UploadPool(blocks, pool) : pool;
    }

    public void Dispose() => timer.Dispose();

    Measurement<long>[] Measure() =>
    [
        new(blocks.BytesThatAre(rented: true), KeyValuePair.Create<string, object?>("state", "used")),
        new(blocks.BytesThatAre(rented: false), KeyValuePair.Create<string, object?>("state", "free")),
    ];

    sealed class UploadPool(LargeBlocks large, MemoryPool<byte> ordinary) : MemoryPool<byte>
    {
        // No more can be promised, since the large blocks may all be taken.
        public override int MaxBufferSize => ordinary.MaxBufferSize;

        public override IMemoryOwner<byte> Rent(int minBufferSize = -1)
        {
            var block = minBufferSize <= LargeBlocks.SmallestSize ? large.TryRent() : null;
            return block ?? ordinary.Rent(minBufferSize);
        }

        protected override void Dispose(bool disposing) => ordinary.Dispose();
    }
}
#endif
