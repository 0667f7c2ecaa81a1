using System.Collections.Concurrent;
using System.Net;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Logging;

namespace MultipartGen.Tests;

/// <summary>Kestrel on loopback, with HTTP/1.1 and HTTP/2. An operation that has no handler of its own answers with what it saw.</summary>
public sealed class Server : IAsyncDisposable
{
    readonly ConcurrentDictionary<Type, Delegate> handlers = new();
    readonly LogRecorder recorder = new();
    readonly SemaphoreSlim finished = new(0);
    WebApplication app;

    public HttpClient Http { get; private set; }

    public HttpClient Http2 { get; private set; }

    public IServiceProvider Services => app.Services;

    public IReadOnlyCollection<LogEntry> Logs => recorder.Entries;

    public IEnumerable<LogEntry> Errors => Logs.Where(entry => entry.Level >= LogLevel.Warning);

    public static async Task<Server> StartAsync(Action<WebApplication> map, Action<IServiceCollection> register = null)
    {
        var server = new Server();
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, 0, listen => listen.Protocols = HttpProtocols.Http1);
                kestrel.Listen(IPAddress.Loopback, 0, listen => listen.Protocols = HttpProtocols.Http2);
            });
        builder.Logging.AddProvider(server.recorder).SetMinimumLevel(LogLevel.Warning).AddFilter("MultipartGen", LogLevel.Debug);
        builder.Services.AddRouting();
        foreach (var api in typeof(Server).Assembly.GetExportedTypes().Where(type => type.IsInterface))
            builder.Services.AddSingleton(api, _ => HandlerProxy.For(api, server.handlers));
        register?.Invoke(builder.Services);

        var app = server.app = builder.Build();
        app.Use(
            (context, next) =>
            {
                context.Response.OnCompleted(() => Task.FromResult(server.finished.Release()));
                return next(context);
            }
        );
        map(app);
        await app.StartAsync();
        server.Http = new() { BaseAddress = new(app.Urls.First()) };
        server.Http2 = new(new Http2Handler()) { BaseAddress = new(app.Urls.Last()) };
        return server;
    }

    public Server On<TRequest, TResponse>(Func<TRequest, CancellationToken, Task<TResponse>> handler)
    {
        handlers[typeof(TRequest)] = handler;
        return this;
    }

    public Server On<TRequest, TResponse>(Func<TRequest, TResponse> handler) =>
        On<TRequest, TResponse>((request, _) => Task.FromResult(handler(request)));

    /// <summary>Waits until one more request has run to its end, which is after its caller has the answer.</summary>
    public Task FinishedAsync() => finished.WaitAsync().Soon();

    public Task<Connection> ConnectAsync() => Connection.OpenAsync(Http.BaseAddress.Port);

    public async Task<Answer> SendAsync(string request, Body body = null, params string[] headers)
    {
        using var connection = await ConnectAsync();
        await connection.BeginAsync(request, body, headers);
        // A refusal may come before the body has all been sent.
        var answer = connection.ReadAnswerAsync();
        await Task.WhenAny(connection.SendAsync(body?.Bytes ?? []), answer);
        return await answer;
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        Http2.Dispose();
        await app.StopAsync(new CancellationToken(canceled: true));
        await app.DisposeAsync();
    }

    sealed class Http2Handler() : DelegatingHandler(new SocketsHttpHandler())
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            (request.Version, request.VersionPolicy) = (HttpVersion.Version20, HttpVersionPolicy.RequestVersionExact);
            return base.SendAsync(request, cancellationToken);
        }
    }
}
