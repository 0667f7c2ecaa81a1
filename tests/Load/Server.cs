using System.Net;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Load;

/// <summary>The child process: Kestrel on two loopback ports, which it prints. It ends when its input does.</summary>
static class Server
{
    public static async Task RunAsync(string[] settings)
    {
        var builder = WebApplication.CreateBuilder(settings);
        using var watch = new Watch();
        builder.Logging.ClearProviders().AddProvider(watch);
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            // An upload waits for the rest of its round, which may take longer than the usual five seconds of grace.
            kestrel.Limits.MinRequestBodyDataRate = new(240, TimeSpan.FromMinutes(2));
            kestrel.Listen(IPAddress.Loopback, 0, port => port.Protocols = HttpProtocols.Http1);
            kestrel.Listen(IPAddress.Loopback, 0, port => port.Protocols = HttpProtocols.Http2);
        });
        builder.Services.AddSingleton<IStoreApi>(
            builder.Configuration["next"] is { } next
                ? new StoreClient(new HttpClient { BaseAddress = new(next), Timeout = RelayCheck.Deadline })
                : new Store(watch)
        );

        await using var app = builder.Build();
        app.UseWhen(context => HttpMethods.IsPost(context.Request.Method), uploads => uploads.Use(watch.CountAsync));
        app.MapStoreApi(options => options.TempDirectory = builder.Configuration["temp"]);
        app.MapGet("/state", (bool collect) => watch.Read(collect));
        await app.StartAsync();
        Console.WriteLine(string.Join(' ', app.Urls));
        await Console.OpenStandardInput().CopyToAsync(Stream.Null);
    }
}
