using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.ResponseCaching;

namespace MultipartGen.Security;

/// <summary>A cache that has its turn before a caller is checked would serve anyone, so it must not keep a caller's response.</summary>
static class CachesAhead
{
    public static void KeepOutOfOutputCache(HttpContext context)
    {
        if (context.Features.Get<IOutputCacheFeature>() is { } cache)
            cache.Context.AllowCacheStorage = false;
    }

    public static bool HasResponseCache(HttpContext context) => context.Features.Get<IResponseCachingFeature>() is not null;

    /// <summary>The response cache goes by Cache-Control alone, which it reads at the first write, before any OnStarting callback.</summary>
    public static async Task RunPrivatelyAsync(HttpContext context, RequestDelegate endpoint)
    {
        var response = context.Response;
        var original = context.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        response.Body = new PrivateBody(response, original.Stream);
        try
        {
            await endpoint(context).ConfigureAwait(false);
            MakePrivate(response);
            if (response.BodyWriter is { CanGetUnflushedBytes: true, UnflushedBytes: > 0 } writer)
                await writer.FlushAsync(context.RequestAborted).ConfigureAwait(false);
        }
        finally
        {
            context.Features.Set(original);
        }
    }

    static void MakePrivate(HttpResponse response)
    {
        if (response.HasStarted || response.GetTypedHeaders().CacheControl is not { Public: true } control)
            return;
        control.Public = false;
        control.Private = true;
        response.Headers.CacheControl = control.ToString();
    }

    sealed class PrivateBody(HttpResponse response, Stream inner) : WriteOnlyStream
    {
        public override void Flush() => Begin().Flush();

        public override Task FlushAsync(CancellationToken cancellationToken) => Begin().FlushAsync(cancellationToken);

        public override void Write(ReadOnlySpan<byte> buffer) => Begin().Write(buffer);

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
            Begin().WriteAsync(buffer, cancellationToken);

        Stream Begin()
        {
            MakePrivate(response);
            return inner;
        }
    }
}
