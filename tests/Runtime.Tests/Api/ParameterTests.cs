using MultipartGen.Tests.Parameters;
using MultipartGen.Tests.Shop;

namespace MultipartGen.Tests;

public sealed class ParameterTests : IAsyncLifetime
{
    Server server;
    string lastTarget;

    ParametersClient Styled => new(new HttpClient { BaseAddress = new(server.Http.BaseAddress, "parameters") });

    /// <summary>The operations of the spec that has one for each location, style and explode.</summary>
    public static TheoryData<string> Styles =>
        [
            .. typeof(IParametersApi)
                .GetMethods()
                .Select(method => method.GetParameters()[0].ParameterType)
                .Where(type => type.GetProperty("Color") is not null)
                .Select(type => type.Name),
        ];

    public async Task InitializeAsync() =>
        server = await Server.StartAsync(app =>
        {
            app.Use(
                (context, next) =>
                {
                    lastTarget = $"GET {context.Features.Get<Microsoft.AspNetCore.Http.Features.IHttpRequestFeature>().RawTarget}";
                    return next(context);
                }
            );
            app.MapGroup("parameters").MapParametersApi();
            app.MapShopApi();
        });

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Theory]
    [MemberData(nameof(Styles))]
    public async Task Client_writes_each_style_as_OpenAPI_shows_it(string requestType)
    {
        var request = Activator.CreateInstance(
            typeof(IParametersApi).Assembly.GetType($"{typeof(IParametersApi).Namespace}.{requestType}")
        );
        var color = request.GetType().GetProperty("Color");
        color.SetValue(
            request,
            color.PropertyType == typeof(Rgb)
                ? new Rgb
                {
                    R = 100,
                    G = 200,
                    B = 150,
                }
                : new[] { "blue", "black", "brown" }
        );
        await Seen.ArrivesAsync(Styled, request);
        Assert.Contains(lastTarget, WireCase.All.Values.Select(wireCase => wireCase.Request));

        if (color.PropertyType == typeof(Rgb))
            return;
        color.SetValue(
            request,
            requestType.Contains("Header", StringComparison.Ordinal) ? ["a b", "%41;="] : new[] { "a,b", "ö/%2F?#&=;+." }
        );
        await Seen.ArrivesAsync(Styled, request);
    }

    [Theory]
    [InlineData("a")]
    [InlineData("a/b\\c")]
    [InlineData("%2F %25%")]
    [InlineData("a.b?c#d&e=f+g;h,\"")]
    [InlineData("Zoë 😀")]
    public Task Text_arrives_unchanged_in_every_location(string text) =>
        Seen.ArrivesAsync(
            new ShopClient(server.Http),
            new GetThingRequest
            {
                Name = text,
                Ext = "a b",
                Q = text,
                Link = text,
                Since = new DateTimeOffset(2026, 3, 1, 9, 30, 0, TimeSpan.FromHours(2)),
                XNote = Ascii.IsValid(text) ? text : null,
                XFilter = new() { Text = text },
                Session = text,
                Sizes = [1, 2],
            }
        );

    [Fact]
    public async Task Query_string_and_further_methods_arrive()
    {
        var (client, filter) = (new ShopClient(server.Http), new Filter { Text = "a&b ö", Ids = [1, 2] });
        await Seen.ArrivesAsync(client, new SearchByStringRequest { Filter = filter });
        await Seen.ArrivesAsync(client, new SearchByBodyRequest { Body = filter });
        await Seen.ArrivesAsync(client, new PurgeRequest());
        Assert.Equal("PurgeRequest", (string)(await server.SendAsync("PURGE /search")).Json["$type"]);
    }

    [Fact]
    public async Task Value_that_would_reach_another_resource_or_header_is_not_sent()
    {
        var client = new ShopClient(server.Http);
        await Assert.ThrowsAsync<ArgumentException>(() => client.GetThingAsync(new() { Name = "", Ext = "a" }));
        await Assert.ThrowsAsync<ArgumentException>(() =>
            client.GetThingAsync(
                new()
                {
                    Name = "a",
                    Ext = "a",
                    XNote = "a\r\nX: 1",
                }
            )
        );
        await Assert.ThrowsAsync<ArgumentException>(() => Styled.GetPathSimpleJoinedArrayColorAsync(new() { Color = [".."] }));
        Assert.Null(lastTarget);
    }

    [Fact]
    public async Task Own_types_arrive_in_paths_and_bodies()
    {
        await Seen.ArrivesAsync(
            new ShopClient(server.Http),
            new PutStockRequest
            {
                Sku = new("7"),
                Body = new()
                {
                    At = new(1, 2),
                    Page = new("urn:a:b"),
                    Like = [new("8")],
                },
            }
        );
        Assert.EndsWith("/stock/SKU-7", lastTarget, StringComparison.Ordinal);
    }
}
