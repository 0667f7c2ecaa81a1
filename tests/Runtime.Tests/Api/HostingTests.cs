using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.RateLimiting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using MultipartGen.Tests.Shop;

namespace MultipartGen.Tests;

public sealed class HostingTests
{
    static readonly User User = new()
    {
        Name = "a",
        Password = "p",
        Level = 1,
    };

    [Fact]
    public async Task Filters_see_and_replace_the_typed_request_and_response_the_APIs_outermost()
    {
        await using var server = await Server.StartAsync(app =>
            app.MapShopApi(options =>
            {
                options.Operation("searchByBody").AddFilter(Marking("inner"));
                options.AddFilter(Marking("outer"));
            })
        );
        server.On<SearchByBodyRequest, SearchByBodyResponse>(request => new SearchByBodyResponse.Ok(request.Body.Text));
        Assert.Equal(
            new SearchByBodyResponse.Ok("> outer inner inner:searchByBody outer:searchByBody"),
            await new ShopClient(server.Http).SearchByBodyAsync(new() { Body = new() { Text = ">" } })
        );

        static OperationFilter Marking(string mark) =>
            async (context, next) =>
            {
                context.Request = new SearchByBodyRequest
                {
                    Body = new() { Text = $"{((SearchByBodyRequest)context.Request).Body.Text} {mark}" },
                };
                return new SearchByBodyResponse.Ok($"{((SearchByBodyResponse.Ok)await next(context)).Body} {mark}:{context.Operation.Id}");
            };
    }

    [Fact]
    public async Task Refusal_hook_gives_the_specs_own_error_type()
    {
        await using var server = await Server.StartAsync(app =>
            app.MapShopApi(options =>
                options.OnRefusal = refusal =>
                    refusal.Operation.Id == "addUser"
                        ? refusal.Json(new Failure { Message = refusal.Fault.Errors.Keys.Single() }, 422)
                        : null
            )
        );
        var response = (AddUserResponse.Status4XX)await new ShopClient(server.Http).AddUserAsync(new() { Body = User with { Name = "" } });
        Assert.Equal((422, "name"), (response.StatusCode, response.Body.Message));
        Assert.Equal(["text"], (await server.SendAsync("QUERY /search", Body.Json("{}"))).Is(400).ErrorKeys);
    }

    [Fact]
    public async Task Refusals_and_a_handlers_exception_go_through_the_apps_problem_service()
    {
        await using var server = await Server.StartAsync(
            app =>
            {
                app.UseExceptionHandler();
                app.MapShopApi();
            },
            services =>
                services.AddProblemDetails(problems =>
                    problems.CustomizeProblemDetails = context => context.ProblemDetails.Extensions["shop"] = "north"
                )
        );
        server.On<PurgeRequest, PurgeResponse>(_ => throw new InvalidOperationException("password"));
        Assert.Equal(
            ["ids[0]", "text"],
            (await server.SendAsync("QUERY /search", Body.Json("""{"ids":[true]}"""))).Is(400, "north").ErrorKeys
        );
        Assert.Equal(["text"], (await server.SendAsync("QUERY /search", Body.Json("{}"), "Accept: image/png")).Is(400).ErrorKeys);
        Assert.DoesNotContain("password", (await server.SendAsync("PURGE /search")).Is(500, "north").Text, StringComparison.Ordinal);
        Assert.Equal("password", Assert.Single(server.Errors).Exception.Message);
    }

    [Fact]
    public async Task Endpoints_carry_their_operation_and_tags_and_the_groups_conventions()
    {
        await using var server = await Server.StartAsync(app => app.MapGroup("/v1").MapShopApi().WithMetadata("marked"));
        var metadata = server
            .Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.Single(endpoint => endpoint.Metadata.GetMetadata<IEndpointNameMetadata>()?.EndpointName == "getThing")
            .Metadata;
        Assert.Equal(
            ("/things/{name}.{ext}", "things", "marked"),
            (metadata.GetMetadata<ApiOperation>().Path, metadata.GetMetadata<ITagsMetadata>().Tags.Single(), metadata.GetMetadata<string>())
        );
        Assert.Equal(
            "/v1/things/a.b",
            server.Services.GetRequiredService<LinkGenerator>().GetPathByName("getThing", new { name = "a", ext = "b" })
        );
    }

    [Fact]
    public async Task Rate_limits_CORS_and_timeouts_apply_to_one_operation()
    {
        await using var server = await Server.StartAsync(
            app =>
            {
                app.UseCors().UseRateLimiter().UseRequestTimeouts();
                app.MapShopApi(options =>
                {
                    options.Operation("order").ConfigureEndpoint(endpoint => endpoint.RequireRateLimiting("once"));
                    options
                        .Operation("putUser")
                        .ConfigureEndpoint(endpoint => endpoint.RequireCors(cors => cors.AllowAnyOrigin().AllowAnyMethod()));
                    options
                        .Operation("searchByBody")
                        .ConfigureEndpoint(endpoint => endpoint.WithRequestTimeout(TimeSpan.FromMilliseconds(1)));
                });
            },
            services =>
                services
                    .AddCors()
                    .AddRequestTimeouts()
                    .AddRateLimiter(limiter =>
                        limiter.AddFixedWindowLimiter("once", window => (window.PermitLimit, window.Window) = (1, TimeSpan.FromHours(1)))
                    )
        );
        (await server.SendAsync("POST /orders")).Is(200);
        (await server.SendAsync("POST /orders")).Is(503);
        (await server.SendAsync("PURGE /search")).Is(200);
        Assert.Equal(
            "*",
            (await server.SendAsync("OPTIONS /users", null, "Origin: https://other.example", "Access-Control-Request-Method: PUT"))
                .Is(204)
                .Headers["Access-Control-Allow-Origin"]
        );
        (await server.SendAsync("QUERY /search", Body.Json("{"), "Content-Length: 2")).Is(504);
    }

    [Fact]
    public async Task Options_bind_from_configuration_and_the_map_call_has_the_last_word()
    {
        var configuration = new ConfigurationBuilder()
            .AddInMemoryCollection(
                new Dictionary<string, string>
                {
                    ["MaxBodySize"] = "5",
                    ["Operations:putUser:MaxBodySize"] = "6",
                    ["Operations:addBook:MaxBodySize"] = "7",
                }
            )
            .Build();
        await using var server = await Server.StartAsync(
            app => app.MapShopApi(options => options.Operation("addBook").MaxBodySize = 8),
            services => services.Configure<ApiOptions>(configuration)
        );
        (await server.SendAsync("QUERY /search", Body.Json("123456789"))).Is(413, "limit of 5");
        (await server.SendAsync("PUT /users", Body.Json("123456789"))).Is(413, "limit of 6");
        (await server.SendAsync("POST /books", Body.Text("123456789", "application/xml"))).Is(413, "limit of 8");
    }

    [Fact]
    public async Task Mistaken_options_fail_at_start_up()
    {
        Assert.Contains(
            "'addUsr'",
            (
                await Assert.ThrowsAsync<InvalidOperationException>(() =>
                    Server.StartAsync(app => app.MapShopApi(options => options.Operation("addUsr")))
                )
            ).Message,
            StringComparison.Ordinal
        );
        await Assert.ThrowsAsync<ArgumentOutOfRangeException>("MaxParts", () =>
            Server.StartAsync(app => app.MapShopApi(options => options.MaxParts = 0))
        );
    }

    [Fact]
    public async Task Webhooks_and_callbacks_go_from_their_sender_to_their_interface()
    {
        await using var server = await Server.StartAsync(app =>
        {
            app.MapShopWebhooks();
            app.MapGroup("/hooks").MapShopCallbacks();
        });
        using var http = new HttpClient();
        await Seen.ArrivesAsync(
            new ShopWebhookSender(http).To(new(server.Http.BaseAddress, "/userAdded?token=1")),
            new UserAddedRequest { Body = User with { Id = 7 } }
        );
        await Seen.ArrivesAsync(
            new ShopCallbackSender(http).To(new(server.Http.BaseAddress, "/hooks/order/shipped")),
            new OrderShippedRequest { Body = new() { Text = "a" } }
        );
    }

    [Fact]
    public async Task Embedded_spec_is_served()
    {
        await using var server = await Server.StartAsync(app => app.MapShopSpec("/docs/openapi.yaml"));
        var answer = (await server.SendAsync("GET /docs/openapi.yaml")).Is(200, "title: The rest of OpenAPI");
        Assert.Equal((ShopSpec.Text, "application/yaml; charset=utf-8"), (answer.Text, answer.Headers["Content-Type"]));
    }
}
