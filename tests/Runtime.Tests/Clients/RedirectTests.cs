using System.Net;
using MultipartGen.Tests.Site;

namespace MultipartGen.Tests;

/// <summary>Two servers, and so two origins. Each redirects /to/STATUS/PORT/PATH, and answers anything else with what it was sent.</summary>
public sealed class RedirectTests : IAsyncLifetime
{
    static readonly PutPictureRequest Upload = new() { Body = FilePart.FromBytes("pixels"u8.ToArray(), "a.png") };
    static readonly PictureRequest Form = new() { Body = new() { File = Upload.Body } };

    Server home,
        other;

    static SiteClientOptions Credentials =>
        new()
        {
            Key = Credential.FromToken("hunter2"),
            QueryKey = Credential.FromToken("hunter2"),
            Oauth = Credential.FromToken("hunter2"),
            EditRequest = async (message, _) => message.Headers.Add("X-Signature", "hunter2"),
        };

    public async Task InitializeAsync() => (home, other) = (await StartAsync(), await StartAsync());

    public async Task DisposeAsync()
    {
        await home.DisposeAsync();
        await other.DisposeAsync();
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Credentials_follow_only_within_their_origin(bool staysHome)
    {
        var client = SiteClient.Create(Via(307, staysHome ? home : other), Credentials);
        string[] seen =
        [
            ((SecretResponse.Ok)await client.SecretAsync(new())).Body,
            ((AdminResponse.Ok)await client.AdminAsync(new())).Body,
            ((SearchResponse.Ok)await client.SearchAsync(new())).Body,
        ];
        Assert.All(seen, text => Assert.Equal(staysHome ? 2 : 0, text.Split("hunter2").Length - 1));
    }

    [Theory]
    [InlineData(301, "POST", true)]
    [InlineData(302, "POST", true)]
    [InlineData(303, "GET", false)]
    [InlineData(307, "POST", true)]
    [InlineData(308, "POST", true)]
    public async Task Only_a_303_drops_the_body(int status, string method, bool hasBody)
    {
        var seen = ((PictureResponse.Ok)await SiteClient.Create(Via(status, other)).PictureAsync(Form)).Body;
        Assert.Equal((method, hasBody), (seen.Split(' ')[0], seen.Contains("pixels", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task Declared_redirect_is_a_case_and_a_default_case_declares_none()
    {
        var client = SiteClient.Create(Via(302, other));
        Assert.Equal($"{other.Http.BaseAddress}moved", ((MovedResponse.Found)await client.MovedAsync(new())).Location);
        Assert.IsType<GetReportResponse.NotFound>(await client.GetReportAsync(new()));
    }

    [Fact]
    public async Task Endless_redirects_end()
    {
        var exception = await Assert.ThrowsAsync<ApiException>(() => SiteClient.Create(new(home.Http.BaseAddress, "loop")).OpenAsync(new()));
        Assert.Equal(HttpStatusCode.Found, exception.StatusCode);
    }

    [Fact]
    public async Task With_an_HttpClient_of_ones_own_a_post_that_became_a_get_is_no_success()
    {
        using var moved = new HttpClient { BaseAddress = Via(301, other) };
        var exception = await Assert.ThrowsAsync<ApiException>(() => new SiteClient(moved).PictureAsync(Form));
        Assert.Contains("into a GET", exception.Message, StringComparison.Ordinal);

        using var done = new HttpClient { BaseAddress = Via(303, other) };
        Assert.IsType<PutPictureResponse.Ok>(await new SiteClient(done).PutPictureAsync(Upload));
    }

    [Fact]
    public async Task With_an_HttpClient_of_ones_own_a_key_that_went_to_another_origin_is_reported()
    {
        List<Deviation> heard = [];
        using var http = new HttpClient { BaseAddress = Via(307, other) };
        await new SiteClient(http, new() { Key = Credential.FromToken("k"), OnDeviation = heard.Add }).SecretAsync(new());
        Assert.Equal("X-Key", Assert.Single(heard).Path);
    }

    static Task<Server> StartAsync() =>
        Server.StartAsync(app =>
        {
            app.Map("/to/{status}/{port}/{path}", (HttpContext context, int status, int port, string path) =>
            {
                context.Response.Headers.Location = $"http://127.0.0.1:{port}/{path}{context.Request.QueryString}";
                return Results.StatusCode(status);
            });
            app.Map("/loop/open", () => Results.Redirect("open"));
            app.Map("/report", () => Results.NotFound());
            app.Map("/{path}", async (HttpRequest request) =>
            {
                using var body = new StreamReader(request.Body);
                return $"{request.Method} {request.QueryString} {string.Join(' ', request.Headers)} {await body.ReadToEndAsync()}";
            });
        });

    Uri Via(int status, Server target) => new(home.Http.BaseAddress, $"to/{status}/{target.Http.BaseAddress.Port}");
}
