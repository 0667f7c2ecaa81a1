using System.Text.Json.Nodes;
using CsCheck;
using MultipartGen.Tests.Bounds;
using MultipartGen.Tests.Choices;
using MultipartGen.Tests.Flawed;
using MultipartGen.Tests.Forms;
using MultipartGen.Tests.Generics;
using MultipartGen.Tests.Openapi31;
using MultipartGen.Tests.Parameters;
using MultipartGen.Tests.Senders;
using MultipartGen.Tests.Shaped;
using MultipartGen.Tests.Shapes;
using MultipartGen.Tests.Shop;
using MultipartGen.Tests.Sources;
using MultipartGen.Tests.Streaming;
using MultipartGen.Tests.Swagger2;
using MultipartGen.Tests.Upload;

namespace MultipartGen.Tests;

public sealed class WireCaseTests(WireCaseTests.Suites suites) : IClassFixture<WireCaseTests.Suites>
{
    const int LongestToCut = 2000;

    public static TheoryData<string, string> Cases()
    {
        var names = new TheoryData<string, string>();
        foreach (var (suite, name) in WireCase.All.Keys)
            names.Add(suite, name);
        return names;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Case_holds_whole_and_a_byte_at_a_time(string suite, string name)
    {
        var wireCase = WireCase.All[(suite, name)];
        var body = wireCase.Body;
        wireCase.Judge(await suites.Server.SendAsync(wireCase.Request, body, wireCase.Headers));
        if (body?.Bytes.Length < LongestToCut)
            wireCase.Judge(await SendAsync(wireCase, Enumerable.Range(0, body.Bytes.Length)));
        Assert.Empty(suites.Server.Errors);
    }

    [Theory]
    [InlineData("""{ "name": "a", "status": 400, "sais": "b" }""", "'sais'")]
    [InlineData("""{ "name": "a", "status": 400, "parts": [["b", "c", { "fileName": "d" }]] }""", "'fileName'")]
    [InlineData("""{ "name": "a", "request": "GET /" }""", "expects nothing")]
    public void Misspelt_case_fails(string json, string says) =>
        Assert.Contains(says, Assert.Throws<InvalidDataException>(() => new WireCase("forms", JsonNode.Parse(json).AsObject())).Message);

    [Fact]
    public async Task Any_split_of_a_body_gives_the_same_answer()
    {
        WireCase[] cases = [.. WireCase.All.Values.Where(wireCase => wireCase.Body?.Bytes.Length is > 0 and < LongestToCut)];
        await Gen.Select(Gen.OneOfConst(cases), Gen.Int[0, LongestToCut].Array[1, 12])
            .SampleSeededAsync(600, async sample =>
            {
                var (wireCase, cuts) = sample;
                Assert.Equal(
                    (await SendAsync(wireCase, [0])).Text,
                    (await SendAsync(wireCase, cuts.Select(cut => cut % wireCase.Body.Bytes.Length))).Text
                );
            });
    }

    Task<Answer> SendAsync(WireCase wireCase, IEnumerable<int> cuts) =>
        suites.Server.SendAsync(wireCase.Request, wireCase.Body, [.. wireCase.Headers, $"X-Cuts: {string.Join(',', cuts)}"]);

    /// <summary>Each file in Cases has its API under a prefix of its own name.</summary>
    public sealed class Suites : IAsyncLifetime
    {
        public Server Server { get; private set; }

        public async Task InitializeAsync() =>
            Server = await Server.StartAsync(app =>
            {
                app.Use(CutAsync);
                app.MapGroup("choices").MapChoicesApi();
                app.MapGroup("choices-options")
                    .MapChoicesApi(options =>
                    {
                        options.CheckFormats = true;
                        options.AllowAmbiguousOneOf = true;
                        options.Operation("others").CheckFormats = false;
                        options.Operation("others").AllowAmbiguousOneOf = false;
                    });
                app.MapGroup("generics").MapGenericsApi();
                app.MapGroup("forms").MapFormsApi();
                app.MapGroup("fields").MapFormsApi();
                app.MapGroup("flawed").MapFlawedApi();
                app.MapGroup("framing").MapFormsApi();
                app.MapGroup("limits").MapBoundsApi();
                app.MapGroup("openapi31").MapOpenapi31Api();
                app.MapGroup("parameters").MapParametersApi();
                app.MapGroup("senders").MapSendersApi();
                app.MapGroup("shaped").MapShapedApi();
                app.MapGroup("fieldsfirst").MapShapedApi(options => options.RequireFieldsFirst = true);
                app.MapGroup("shapes").MapShapesApi();
                app.MapGroup("shop").MapShopApi();
                app.MapGroup("sources").MapSourcesApi();
                app.MapGroup("streaming").MapStreamingApi();
                app.MapGroup("swagger2").MapSwagger2Api();
                app.MapGroup("upload").MapUploadApi();
                app.MapGroup("options")
                    .MapShapesApi(options =>
                    {
                        (options.MaxBodySize, options.MaxFieldSize, options.MaxFormSize, options.MaxParts) = (5000, 100, 1000, 20);
                        (options.MaxPartHeaderSize, options.MaxDepth, options.MaxErrors, options.RequireFieldsFirst) = (200, 3, 2, true);
                        options.Operation("optional").MaxFieldSize = 3;
                    });
            });

        public async Task DisposeAsync() => await Server.DisposeAsync();

        // A socket would join small writes again, so the body is cut after it has arrived.
        static async Task CutAsync(HttpContext context, RequestDelegate next)
        {
            if (context.Request.Headers["X-Cuts"] is [{ Length: > 0 } cuts] && context.Request.ContentLength < LongestToCut)
            {
                using var whole = new MemoryStream();
                await context.Request.Body.CopyToAsync(whole);
                context.Request.Body = new PiecemealStream(whole.ToArray(), cuts.Split(',').Select(int.Parse));
            }

            await next(context);
        }
    }
}
