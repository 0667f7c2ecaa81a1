using FastEndpoints;

namespace Benchmarks;

static class Apps
{
    /// <summary>Our endpoints and ASP.NET Core's, side by side. It is never started.</summary>
    public static WebApplication InProcess()
    {
        var app = Builder().Build();
        app.MapUploadsApi();
        app.MapGroup("/checked").MapUploadsApi(options => options.CheckContent = true);
        AspNetCorePeers.Map(app.MapGroup("/peer"));
        return app;
    }

    /// <summary>Serves <c>/form</c> in one way on a free loopback port, and prints the address.</summary>
    public static async Task ServeAsync(string server)
    {
        var builder = Builder();
        if (server == "fastendpoints")
            builder.Services.AddFastEndpoints();
        await using var app = builder.Build();
        switch (server)
        {
            case "multipartgen":
                app.MapUploadsApi();
                break;
            case "fromform":
                AspNetCorePeers.Map(app);
                break;
            case "fastendpoints":
                app.UseFastEndpoints();
                break;
            default:
                throw new ArgumentException($"Expected multipartgen, fromform or fastendpoints, but got '{server}'.", nameof(server));
        }

        app.Urls.Add("http://127.0.0.1:0");
        await app.StartAsync();
        Console.WriteLine(app.Urls.Single());
        await app.WaitForShutdownAsync();
    }

    static WebApplicationBuilder Builder()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.Services.AddSingleton<IUploadsApi, Uploads>();
        builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Insert(0, PlainJson.Default));
        return builder;
    }
}
