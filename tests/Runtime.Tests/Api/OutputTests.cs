using MultipartGen.Tests.Site;

namespace MultipartGen.Tests;

public sealed class OutputTests : IAsyncLifetime
{
    static readonly Dictionary<string, Report> Flawed = new()
    {
        ["Body.tags[1]"] = new() { Tags = ["a", null] },
        ["Body.parts[0]"] = new() { Parts = [null] },
        ["Body.parts[0].level"] = new() { Parts = [new() { Level = (Level)999 }] },
        ["Body.notes.a"] = new() { Notes = new Dictionary<string, string> { ["a"] = null } },
    };

    Server server;

    public static TheoryData<string> Flaws => [.. Flawed.Keys];

    public async Task InitializeAsync() => server = await Sites.StartAsync();

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Theory]
    [MemberData(nameof(Flaws))]
    public async Task Value_that_breaks_its_schema_is_a_logged_500_that_names_the_member(string path)
    {
        await FailsAsync(new GetReportResponse.Ok(Flawed[path]), path + ":");
        await FailsAsync(new GetReportResponse.OkXml(Flawed[path]), path + ":");
    }

    [Fact]
    public async Task Null_goes_out_where_the_schema_allows_it()
    {
        server.On<GetReportRequest, GetReportResponse>(_ => new GetReportResponse.Ok(new() { Gaps = [null], Level = Level.High }));
        Assert.Equal("""{"gaps":[null],"level":2}""", (await server.SendAsync("GET /report")).Text);
    }

    [Fact]
    public async Task Status_must_go_through_the_case_that_fits_it_best()
    {
        await FailsAsync(new GetReportResponse.Status4XX(404), "StatusCode 404");
        await FailsAsync(new GetReportResponse.Default(409), "StatusCode 409");
        server.On<GetReportRequest, GetReportResponse>(_ => new GetReportResponse.Status4XX(409));
        (await server.SendAsync("GET /report")).Is(409);
    }

    [Fact]
    public async Task No_content_goes_through_a_range_to_the_client()
    {
        server.On<GetReportRequest, GetReportResponse>(_ => new GetReportResponse.Status2XX(204, null));
        Assert.Equal(204, Assert.IsType<GetReportResponse.Status2XX>(await new SiteClient(server.Http).GetReportAsync(new())).StatusCode);
    }

    [Fact]
    public async Task Required_header_cannot_be_null()
    {
        server.On<MovedRequest, MovedResponse>(_ => new MovedResponse.Found { Location = null });
        (await server.SendAsync("GET /moved")).Is(500);
        Assert.Contains("'Location'", Assert.Single(server.Errors).Exception.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("/größe?q=%20ü", "/gr%C3%B6%C3%9Fe?q=%20%C3%BC")]
    [InlineData("https://bücher.example/😀", "https://xn--bcher-kva.example/%F0%9F%98%80")]
    public async Task Location_may_hold_any_text(string given, string sent)
    {
        server.On<MovedRequest, MovedResponse>(_ => new MovedResponse.Found { Location = given });
        Assert.Equal(sent, (await server.SendAsync("GET /moved")).Is(302).Headers["Location"]);
    }

    [Theory]
    [InlineData("Sun, 06 Nov 1994 08:49:37 GMT")]
    [InlineData("Sunday, 06-Nov-94 08:49:37 GMT")]
    [InlineData("Sun Nov  6 08:49:37 1994")]
    [InlineData("1994-11-06T08:49:37Z")]
    public async Task Date_time_header_takes_an_HTTP_date(string text)
    {
        server.On<MovedRequest, MovedResponse>(request => new MovedResponse.Found { Location = $"{request.IfModifiedSince?.ToUnixTimeSeconds()}" });
        Assert.Equal("784111777", (await server.SendAsync("GET /moved", null, $"If-Modified-Since: {text}")).Is(302).Headers["Location"]);
    }

    [Theory]
    [InlineData("application/json", """{"age":"old","password":"hunter2","deputy":{"codes":["hunter2"]}}""")]
    [InlineData("application/json", """{"age":"old","deputy":"{\"password\":\"hunter2\"}"}""")]
    [InlineData("application/xml", "<Account><age>old</age><password>hunter2</password><codes>hunter2</codes></Account>")]
    [InlineData("application/x-www-form-urlencoded", "age=old&password=hunter2&deputy[codes][0]=hunter2")]
    [InlineData("multipart/form-data", null)]
    public async Task Refusal_quotes_other_values_and_never_a_secret(string type, string text)
    {
        var body = text is null ? Body.Form(Body.Field("age", "old"), Body.Field("password", "hunter2")) : Body.Text(text, type);
        var answer = (await server.SendAsync("POST /accounts?pin=hunter2", body, "X-Key: hunter2")).Is(400, "'old'");
        Assert.InRange(answer.ErrorKeys.Length, 4, 5);
        Assert.DoesNotContain("hunter2", answer.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Serializer_never_quotes_a_secret() =>
        Assert.DoesNotContain(
            "hunter2",
            Assert.ThrowsAny<Exception>(() => System.Text.Json.JsonSerializer.Deserialize<Account>("""{"codes":["hunter2"]}""")).ToString(),
            StringComparison.Ordinal
        );

    async Task FailsAsync(GetReportResponse response, string says)
    {
        server.On<GetReportRequest, GetReportResponse>(_ => response);
        (await server.SendAsync("GET /report")).Is(500);
        Assert.Contains(says, server.Errors.Last().Exception.Message, StringComparison.Ordinal);
    }
}
