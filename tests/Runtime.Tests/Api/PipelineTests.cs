using System.IO.Compression;
using System.Net;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.HttpLogging;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.Extensions.Logging;
using MultipartGen.Tests.Site;

namespace MultipartGen.Tests;

/// <summary>Each piece of the stock pipeline, on a generated endpoint and on a minimal API endpoint that does the same work.</summary>
public sealed class PipelineTests
{
    const string Key = "X-Key: user";

    public static TheoryData<string> Endpoints => ["/secret", "/plain"];

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Cors_answers_the_preflight_and_marks_a_denial(string path)
    {
        await using var server = await StartAsync(
            services => services.AddCors(),
            app => app.UseCors(cors => cors.WithOrigins("https://app.example").AllowAnyHeader())
        );
        const string Origin = "Origin: https://app.example";
        (await server.SendAsync($"OPTIONS {path}", null, Origin, "Access-Control-Request-Method: GET")).Is(204);
        Assert.Equal("https://app.example", (await server.SendAsync($"GET {path}", null, Origin)).Is(401).Headers["Access-Control-Allow-Origin"]);
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Rate_limiter_counts_strangers_too(string path)
    {
        await using var server = await StartAsync(
            services =>
                services.AddRateLimiter(limiter =>
                    limiter.AddFixedWindowLimiter("once", window => (window.PermitLimit, window.Window) = (1, TimeSpan.FromHours(1)))
                ),
            app => app.UseRateLimiter(),
            conventions: endpoint => endpoint.RequireRateLimiting("once")
        );
        (await server.SendAsync($"GET {path}")).Is(401);
        (await server.SendAsync($"GET {path}", null, Key)).Is(503);
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Timeout_cancels_the_handler_and_answers_504(string path)
    {
        await using var server = await StartAsync(
            services => services.AddRequestTimeouts(),
            app => app.UseRequestTimeouts(),
            async context =>
            {
                await Task.Delay(Timeout.Infinite, context.RequestAborted);
                return "";
            },
            endpoint => endpoint.WithRequestTimeout(TimeSpan.FromMilliseconds(20))
        );
        (await server.SendAsync($"GET {path}", null, Key)).Is(504);
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Response_is_compressed(string path)
    {
        await using var server = await StartAsync(services => services.AddResponseCompression(), app => app.UseResponseCompression());
        using var request = new HttpRequestMessage(HttpMethod.Get, path) { Headers = { { "X-Key", "user" }, { "Accept-Encoding", "gzip" } } };
        using var response = await server.Http.SendAsync(request);
        using var text = new StreamReader(new GZipStream(await response.Content.ReadAsStreamAsync(), CompressionMode.Decompress));
        Assert.Equal("done", await text.ReadToEndAsync());
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Exception_handler_runs_the_request_again_on_its_own_page(string path)
    {
        await using var server = await StartAsync(
            null,
            app =>
            {
                app.UseExceptionHandler("/error");
                app.MapGet("/error", () => "sorry");
            },
            _ => throw new InvalidOperationException("broken")
        );
        (await server.SendAsync($"GET {path}", null, Key)).Is(500, "sorry");
        Assert.Equal("broken", Assert.Single(server.Errors).Exception.Message);
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Status_code_pages_fill_an_empty_denial(string path)
    {
        await using var server = await StartAsync(
            null,
            app => app.UseStatusCodePages("text/plain", "page {0}"),
            configure: options => options.OnDenied = _ => Results.Empty
        );
        (await server.SendAsync($"GET {path}")).Is(401, "page 401");
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Http_logging_sees_the_body_and_not_the_key(string path)
    {
        await using var server = await StartAsync(
            services =>
                services
                    .AddHttpLogging(logging => logging.LoggingFields = HttpLoggingFields.All)
                    .AddLogging(logging => logging.AddFilter("Microsoft.AspNetCore.HttpLogging", LogLevel.Information)),
            app => app.UseHttpLogging()
        );
        (await server.SendAsync($"GET {path}", null, "X-Key: hunter2")).Is(200, "done");
        await server.FinishedAsync();
        Assert.Contains(server.Logs, entry => entry.Message == "ResponseBody: done");
        Assert.DoesNotContain(server.Logs, entry => entry.Message.Contains("hunter2", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Path_base_is_no_way_round_security(string path)
    {
        await using var server = await StartAsync(null, app => app.UsePathBase("/shop"), async context => context.Request.PathBase);
        (await server.SendAsync($"GET /shop{path}", null, Key)).Is(200, "/shop");
        (await server.SendAsync($"GET /shop{path}")).Is(401);
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Forwarded_host_is_the_requests_own(string path)
    {
        await using var server = await StartAsync(
            null,
            app => app.UseForwardedHeaders(new() { ForwardedHeaders = ForwardedHeaders.XForwardedHost }),
            async context => context.Request.Host.Value
        );
        string[] proxied = ["X-Forwarded-Host: shop.example", "Origin: https://shop.example"];
        (await server.SendAsync($"GET {path}", null, [Key, .. proxied])).Is(200, "shop.example");
        (await server.SendAsync("POST /basic", null, ["Customer: user", .. proxied])).Is(200);
    }

    [Theory]
    [MemberData(nameof(Endpoints))]
    public async Task Http2_lets_the_same_callers_in(string path)
    {
        await using var server = await StartAsync(null, _ => { }, async context => context.Request.Protocol);
        Assert.Equal(HttpStatusCode.Unauthorized, (await server.Http2.GetAsync(path)).StatusCode);
        server.Http2.DefaultRequestHeaders.Add("X-Key", "user");
        Assert.Equal("HTTP/2", await server.Http2.GetStringAsync(path));
    }

    static async Task<Server> StartAsync(
        Action<IServiceCollection> register,
        Action<WebApplication> use,
        Func<HttpContext, Task<string>> work = null,
        Action<IEndpointConventionBuilder> conventions = null,
        Action<ApiOptions> configure = null
    )
    {
        work ??= async _ => "done";
        var server = await Sites.StartAsync(
            services =>
            {
                services.AddAuthorization().AddHttpContextAccessor();
                register?.Invoke(services);
            },
            app =>
            {
                use(app);
                app.UseAuthorization();
                var plain = app.MapGet("/plain", (Delegate)work).RequireAuthorization(new AuthorizeAttribute { AuthenticationSchemes = "X-Key" });
                conventions?.Invoke(plain);
            },
            configure,
            conventions
        );
        var current = server.Services.GetRequiredService<IHttpContextAccessor>();
        return server.On<SecretRequest, SecretResponse>(async (_, _) => new SecretResponse.Ok(await work(current.HttpContext)));
    }
}
