using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.OutputCaching;
using MultipartGen.Tests.Site;

namespace MultipartGen.Tests;

public sealed class AuthorizationTests
{
    const string Key = "X-Key: user";

    public static TheoryData<string, bool> Caches =>
        new()
        {
            { "behind authorization", true },
            { "ahead of authorization", false },
            { "no authorization", false },
            { "AllowAnonymous", false },
        };

    [Theory]
    [MemberData(nameof(Caches))]
    public Task Output_cache_serves_no_stranger(string setting, bool isCached) =>
        CheckCacheAsync(setting, isCached, services => services.AddOutputCache(), app => app.UseOutputCache());

    [Theory]
    [MemberData(nameof(Caches))]
    public Task Response_cache_serves_no_stranger(string setting, bool isCached) =>
        CheckCacheAsync(setting, isCached, services => services.AddResponseCaching(), app => app.UseResponseCaching());

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Endpoint_filter_answers_no_stranger(bool hasMiddleware)
    {
        await using var server = await Sites.StartAsync(
            hasMiddleware ? services => services.AddAuthorization() : null,
            conventions: all => all.AddEndpointFilter(async (_, _) => Results.Text("remembered"))
        );
        (await server.SendAsync("GET /secret", null, Key)).Is(200, "remembered");
        (await server.SendAsync("GET /secret")).Is(401);
    }

    [Fact]
    public async Task Middleware_behind_authorization_sees_the_caller_and_a_stranger_gets_the_specs_challenge()
    {
        await using var server = await Sites.StartAsync(
            services => services.AddAuthorization(),
            app => app.Run(context => context.Response.WriteAsync(context.User.Identity.AuthenticationType))
        );
        (await server.SendAsync("GET /secret", null, Key, "Staff: admin")).Is(200, "X-Key");
        var answer = (await server.SendAsync("GET /secret", null, "Staff: admin")).Is(401, "Unauthorized");
        Assert.Equal(("X-Key", "application/problem+json"), (answer.Headers["WWW-Authenticate"], answer.Headers["Content-Type"]));
    }

    [Fact]
    public async Task Scopes_policy_is_judged_with_its_own_schemes()
    {
        await using var server = await Sites.StartAsync(services =>
            services.AddAuthorizationBuilder().AddPolicy("admin", policy => policy.AddAuthenticationSchemes("Staff").RequireRole("admin"))
        );
        (await server.SendAsync("GET /admin", null, "Customer: admin")).Is(403);
        (await server.SendAsync("GET /admin", null, "Staff: admin")).Is(401);
        (await server.SendAsync("GET /admin", null, "Customer: user", "Staff: admin")).Is(200);
    }

    [Fact]
    public async Task Fallback_policy_is_judged_on_the_specs_caller_and_closes_the_rest()
    {
        await using var server = await Sites.StartAsync(services =>
            services.AddAuthorizationBuilder().SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireRole("user").Build())
        );
        (await server.SendAsync("GET /secret", null, Key)).Is(200);
        (await server.SendAsync("GET /secret", null, "X-Key: guest")).Is(403);
        (await server.SendAsync("GET /secret", null, "Staff: user")).Is(401);
        (await server.SendAsync("GET /open", null, Key)).Is(401);
        (await server.SendAsync("GET /open", null, "Staff: user")).Is(200);
    }

    [Fact]
    public async Task Fallback_policy_that_names_a_scheme_still_needs_it()
    {
        await using var server = await Sites.StartAsync(services =>
            services.AddAuthorizationBuilder().SetFallbackPolicy(new AuthorizationPolicyBuilder("Staff").RequireRole("user").Build())
        );
        Assert.Equal("Staff", (await server.SendAsync("GET /secret", null, Key)).Is(401).Headers["WWW-Authenticate"]);
        (await server.SendAsync("GET /secret", null, Key, "Staff: user")).Is(200);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Apps_own_policy_holds_beside_the_specs_requirements(bool isAddedLast)
    {
        await using var server = await Sites.StartAsync(
            services => services.AddAuthorizationBuilder().SetDefaultPolicy(new AuthorizationPolicyBuilder("Staff").RequireRole("user").Build()),
            conventions: all =>
            {
                if (isAddedLast)
                    all.Finally(endpoint => endpoint.Metadata.Add(new AuthorizeAttribute()));
                else
                    all.RequireAuthorization();
            }
        );
        (await server.SendAsync("GET /secret", null, Key)).Is(401);
        (await server.SendAsync("GET /secret", null, "Staff: user")).Is(401);
        (await server.SendAsync("GET /secret", null, Key, "Staff: user")).Is(200);
    }

    [Fact]
    public async Task Preflight_reaches_CORS_behind_authorization_but_never_the_handler()
    {
        await using var server = await Sites.StartAsync(
            services => services.AddAuthorization().AddCors(),
            app => app.UseCors(),
            conventions: all => all.RequireCors(cors => cors.AllowAnyOrigin().AllowAnyMethod())
        );
        (await server.SendAsync("OPTIONS /secret", null, "Origin: https://app.example", "Access-Control-Request-Method: PUT")).Is(204);
        (await server.SendAsync("PUT /secret", null, "Origin: https://app.example", "Access-Control-Request-Method: PUT")).Is(401);
    }

    [Theory]
    [InlineData("/basic", "Authorization: Basic dTpw", 403)]
    [InlineData("/negotiate", "Authorization: Negotiate abc", 403)]
    [InlineData("/certificate", "Accept: */*", 403)]
    [InlineData("/token", "Cookie: session=1", 403)]
    [InlineData("/token", "Authorization: Bearer t\r\nCookie: theme=dark", 200)]
    [InlineData("/basic-and-key", "Authorization: Basic dTpw\r\nX-Key: user", 200)]
    public async Task Cross_site_form_cannot_use_what_a_browser_sends_by_itself(string path, string credentials, int status)
    {
        await using var server = await Sites.StartAsync();
        (await server.SendAsync($"POST {path}", null, "Customer: user", credentials, "Sec-Fetch-Site: same-origin")).Is(200);
        (await server.SendAsync($"POST {path}", null, "Customer: user", credentials, "Sec-Fetch-Site: cross-site")).Is(status);
    }

    [Fact]
    public async Task Misspelt_scheme_or_policy_fails_at_start_up_by_name()
    {
        await FailsAsync("'X-Kye'", Sites.StartAsync(configure: options => options.SecuritySchemes["key"] = "X-Kye"));
        await FailsAsync("'Admni'", Sites.StartAsync(services => services.AddAuthorization(), conventions: all => all.RequireAuthorization("Admni")));
        await FailsAsync(
            "'Stuff'",
            Sites.StartAsync(services =>
                services.AddAuthorizationBuilder().AddPolicy("admin", policy => policy.AddAuthenticationSchemes("Stuff").RequireRole("admin"))
            )
        );
        await FailsAsync("'kye'", Server.StartAsync(app => app.MapSiteApi(options => options.SecuritySchemes["kye"] = "X-Key")));

        static async Task FailsAsync(string name, Task starting) =>
            Assert.Contains(name, (await Assert.ThrowsAsync<InvalidOperationException>(() => starting)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Denial_hook_answers_in_place_of_the_problem_and_the_challenge_stays(bool hasMiddleware)
    {
        await using var server = await Sites.StartAsync(
            hasMiddleware ? services => services.AddAuthorization() : null,
            configure: options => options.OnDenied = denial => Results.Text($"{denial.Operation.Id} {denial.Fault.StatusCode}")
        );
        Assert.Equal("X-Key", (await server.SendAsync("GET /secret")).Is(401, "secret 401").Headers["WWW-Authenticate"]);
        (await server.SendAsync("GET /admin", null, "Customer: user")).Is(403, "admin 403");
    }

    static async Task CheckCacheAsync(string setting, bool isCached, Action<IServiceCollection> addCache, Action<WebApplication> useCache)
    {
        await using var server = await Sites.StartAsync(
            services => addCache(setting == "no authorization" ? services : services.AddAuthorization()),
            app =>
            {
                useCache(app);
                if (setting == "ahead of authorization")
                    app.UseAuthorization();
            },
            options =>
                options.AddFilter(
                    (call, next) =>
                    {
                        call.HttpContext.Response.Headers.CacheControl = "public, max-age=60";
                        return next(call);
                    }
                ),
            all => (setting == "AllowAnonymous" ? all.AllowAnonymous() : all).CacheOutput(new ForAllCallers())
        );
        var calls = 0;
        server.On<SecretRequest, SecretResponse>(_ => new SecretResponse.Ok($"call {++calls}"));
        (await server.SendAsync("GET /secret", null, Key)).Is(200, "call 1");
        await server.FinishedAsync();
        (await server.SendAsync("GET /secret")).Is(401);
        (await server.SendAsync("GET /secret", null, Key)).Is(200, isCached ? "call 1" : "call 2");
    }

    sealed class ForAllCallers : IOutputCachePolicy
    {
        public async ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation) =>
            context.EnableOutputCaching = context.AllowCacheLookup = context.AllowCacheStorage = true;

        public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => default;

        public async ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation) =>
            context.AllowCacheStorage &= context.HttpContext.Response.StatusCode == 200;
    }
}
