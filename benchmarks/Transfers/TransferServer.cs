using System.Globalization;
using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Benchmarks;

/// <summary>The process that takes the large transfers, one at a time. <c>/received</c> tells how many bytes of file the last one had.</summary>
static class TransferServer
{
    public static string SavedPath { get; } = Path.Combine(Path.GetTempPath(), $"benchmark-{Guid.NewGuid():N}");

    /// <summary>Prints its address and its certificate's hash.</summary>
    /// <param name="traits">Any of <c>buffers</c>, <c>tls</c>, <c>http2</c> and <c>windows</c>.</param>
    public static async Task ServeAsync(string[] traits)
    {
        using var certificate = NewCertificate();
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.Services.AddSingleton<IUploadsApi, Uploads>();
        builder.Services.Configure<FormOptions>(form => form.MultipartBodyLengthLimit = long.MaxValue);
        if (traits.Contains("buffers"))
            builder.Services.AddUploadBuffers();
        builder.WebHost.ConfigureKestrel(kestrel => Configure(kestrel, traits, certificate));

        await using var app = builder.Build();
        app.MapUploadsApi();
        AspNetCorePeers.Map(app.MapGroup("/peer"));
        app.MapPost("/peer/saved", SaveAsync).DisableAntiforgery();
        app.MapPost("/discard/streamed", DiscardAsync);
        app.MapGet("/received", TakeReceived);
        await app.StartAsync();
        Console.WriteLine($"{app.Urls.Single()} {certificate.Thumbprint}");
        await app.WaitForShutdownAsync();
    }

    static void Configure(KestrelServerOptions kestrel, string[] traits, X509Certificate2 certificate)
    {
        kestrel.Limits.MaxRequestBodySize = null;
        if (traits.Contains("windows"))
        {
            kestrel.Limits.Http2.InitialConnectionWindowSize = 8 << 20;
            kestrel.Limits.Http2.InitialStreamWindowSize = 4 << 20;
        }

        kestrel.Listen(IPAddress.Loopback, 0, listen =>
        {
            listen.Protocols = traits.Contains("http2") ? HttpProtocols.Http2 : HttpProtocols.Http1;
            if (traits.Contains("tls"))
                listen.UseHttps(new Microsoft.AspNetCore.Server.Kestrel.Https.HttpsConnectionAdapterOptions { ServerCertificate = certificate });
        });
    }

    static async Task SaveAsync(IFormFile file)
    {
        await using var target = File.Create(SavedPath);
        await file.CopyToAsync(target);
    }

    static async Task<IResult> DiscardAsync(HttpRequest request)
    {
        await request.BodyReader.CopyToAsync(Sink.Shared);
        return Results.NoContent();
    }

    static string TakeReceived()
    {
        var count = File.Exists(SavedPath) ? new FileInfo(SavedPath).Length : Sink.Shared.Count;
        File.Delete(SavedPath);
        Sink.Shared.Count = 0;
        return count.ToString(CultureInfo.InvariantCulture);
    }

    static X509Certificate2 NewCertificate()
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        return request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
    }
}
