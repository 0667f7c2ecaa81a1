using System.Diagnostics.Metrics;
using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using MultipartGen.Tests.Drift;

namespace MultipartGen.Tests;

public sealed class DeviationTests
{
    const string Sound = """
        {"id":"o1","note":"Ring","items":[{"sku":"a","qty":1,"sizes":[4,5]},{"sku":"b","qty":2}],"labels":{"gift":1,"rush":2},
         "buyer":{"name":"Ada","born":"1815-12-10","vip":true},"placed":"2026-03-01T09:30:00Z","owner":"6f9619ff-8b86-d011-b42d-00c04fc964ff",
         "state":"paid","refund":{"kind":"wire","iban":"DE02","bic":"X"},"rank":3,
         "payment":{"kind":"card","holder":"Ada","month":4,"checks":["cvc"]},
         "steps":[{"type":"pack","boxes":[1,2],"by":"Bo"},
                  {"type":"ship","carrier":"post","stops":["Ulm"],"fee":{"kind":"wire","iban":"DE03","bic":"Y"}}]}
        """;

    readonly List<Deviation> heard = [];

    string[] Paths => [.. heard.Select(deviation => deviation.Path)];

    [Theory]
    [InlineData("note", null, "null")]
    [InlineData("rank", "null", null)]
    [InlineData("items", null, "[]")]
    [InlineData("items", "null", "[]")]
    [InlineData("labels", null, "{}")]
    [InlineData("state", "\"lost\"", "\"lost\"")]
    [InlineData("payment", "7", "7")]
    public async Task What_the_type_can_hold_is_forgiven_and_a_listener_hears_of_it(string member, string sent, string read)
    {
        var body = With(member, sent);
        foreach (var listens in new[] { false, true })
        {
            var order = await ReadOrderAsync(body, listens);
            Assert.Equal(read, order.TryGetPropertyValue(member, out var value) ? value?.ToJsonString() ?? "null" : null);
        }

        Assert.Equal([member], Paths);
    }

    [Theory]
    [InlineData("id", null, "\"\"")]
    [InlineData("id", "null", "\"\"")]
    [InlineData("note", "7", "null")]
    [InlineData("rank", "\"high\"", null)]
    [InlineData("state", "7", "\"\"")]
    [InlineData("placed", "\"2026-03-01T09:30:00\"", "\"0001-01-01T00:00:00Z\"")]
    [InlineData("buyer", "[]", """{"name":"","born":"0001-01-01","vip":false}""")]
    public async Task Anything_else_throws_or_with_a_listener_takes_the_empty_value(string member, string sent, string read)
    {
        var body = With(member, sent);
        var exception = await Assert.ThrowsAsync<ApiException>(() => ReadOrderAsync(body, listens: false));
        Assert.Matches($"{member}: .*OnDeviation", exception.Message);

        var order = await ReadOrderAsync(body, listens: true);
        Assert.Equal(read, order.TryGetPropertyValue(member, out var value) ? value?.ToJsonString() ?? "null" : null);
        Assert.Equal(("getOrder", member), (Assert.Single(heard).OperationId, heard[0].Path));
    }

    [Fact]
    public Task Mutated_members_are_reported_at_their_paths_and_all_else_is_intact()
    {
        var places = Places(JsonNode.Parse(Sound)).Select(node => node.GetPath()[2..]).ToArray();
        var mutation = Gen.Select(Gen.OneOfConst(places), Gen.OneOfConst("drop", "null", "retype"));
        return Gen.OneOf(mutation.Array[1], mutation.Array[2, 4])
            .SampleSeededAsync(
                1500,
                async drawn =>
                {
                    // One to a top-level member, so that none hides another or takes away all that tells a union's variants apart.
                    var mutations = drawn.DistinctBy(each => each.Item1.Split('.', '[')[0]).ToArray();
                    var body = JsonNode.Parse(Sound);
                    var deviating = mutations.Where(each => Mutate(body, each.Item1, each.Item2)).Select(each => each.Item1).ToList();
                    heard.Clear();
                    var read = await ReadOrderAsync(body.ToJsonString(), listens: true);
                    Assert.Equal(deviating.Order(), Paths.Order());
                    Assert.Equal(Leaves(body, deviating), Leaves(read, deviating));
                }
            );
    }

    [Theory]
    [InlineData("""{"type":"ship","carrier":"post"}""", "Ship", "Ship", "stops")]
    [InlineData("""{"type":"ship","carrier":"post","stops":[],"fee":{"kind":"gold"}}""", "Ship", "Ship", "fee.kind")]
    [InlineData("""{"type":"ship","carrier":7,"stops":[]}""", "Unrecognized", "Ship", "carrier")]
    [InlineData("""{"type":"fly"}""", "Unrecognized", "Unrecognized", "$")]
    [InlineData("""{"pilot":"Bo"}""", "Unrecognized", "Unrecognized", "$")]
    public async Task Union_takes_the_case_that_fits_best_and_keeps_what_fits_none(string json, string byDefault, string repaired, string path)
    {
        Assert.Equal(byDefault, ((GetStepResponse.Ok)await Client(Body.Json(json), listens: false).GetStepAsync(new())).Body.GetType().Name);
        Assert.Equal(repaired, ((GetStepResponse.Ok)await Client(Body.Json(json)).GetStepAsync(new())).Body.GetType().Name);
        Assert.Equal([path], Paths);
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    public async Task Whole_body_of_nothing_is_an_empty_list(string text) =>
        Assert.Empty(((GetItemsResponse.Ok)await Client(Body.Json(text), listens: false).GetItemsAsync(new())).Body);

    [Theory]
    [InlineData("""[{"sku":"a","qty":1},{"sku" """)]
    [InlineData("""[{"sku":[1 2],"qty":1}]""")]
    [InlineData("""[{"sku":"a"}] trailing""")]
    public async Task Malformed_body_throws_with_a_listener_too(string text)
    {
        var exception = await Assert.ThrowsAsync<ApiException>(() => Client(Body.Json(text)).GetItemsAsync(new()));
        Assert.DoesNotContain("OnDeviation", exception.Message, StringComparison.Ordinal);
        Assert.Empty(heard);
    }

    [Fact]
    public async Task Every_one_of_many_deviations_is_repaired()
    {
        var body = Body.Json($"[{string.Join(',', Enumerable.Repeat("""{"sku":"a"}""", 10_500))}]");
        Assert.Equal(10_500, ((GetItemsResponse.Ok)await Client(body).GetItemsAsync(new())).Body.Count(item => item.Sku == "a"));
        Assert.Equal("[9999].qty", heard[^1].Path);
    }

    [Fact]
    public async Task Report_never_quotes_a_secret()
    {
        await ReadOrderAsync(With("pin", "\"hunter2\""), listens: true);
        Assert.DoesNotContain("hunter2", Assert.Single(heard).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Xml_and_headers_follow_the_rule()
    {
        var body = Body.Text("<Item><sku>a</sku><qty>many</qty><sizes>1</sizes><sizes>big</sizes></Item>", "application/xml");
        await Assert.ThrowsAsync<ApiException>(() => Client(body, listens: false).GetItemAsync(new()));
        var ok = (GetItemResponse.Ok)await Client(body, rate: "fast").GetItemAsync(new());
        Assert.Equal(("""{"sku":"a","qty":0,"sizes":[1,0]}""", null), (JsonSerializer.Serialize(ok.Body), ok.XRate));
        Assert.Equal(["X-Rate", "qty", "sizes[1]"], Paths);
    }

    [Theory]
    [InlineData("<kind>wire</kind><iban>DE02</iban>", "Wire", "bic")]
    [InlineData("<iban>DE02</iban><bic>X</bic>", "Wire", "kind")]
    [InlineData("<kind>gold</kind>", "Unrecognized", "kind")]
    public async Task Union_in_XML_follows_the_rule(string members, string repaired, string path)
    {
        var body = Body.Text($"<Payment>{members}</Payment>", "application/xml");
        Assert.IsType<Payment.Unrecognized>(((GetPaymentResponse.Ok)await Client(body, listens: false).GetPaymentAsync(new())).Body);
        Assert.Equal(repaired, ((GetPaymentResponse.Ok)await Client(body).GetPaymentAsync(new())).Body.GetType().Name);
        Assert.Equal([path], Paths);
    }

    [Fact]
    public async Task Multipart_response_follows_the_rule()
    {
        var body = Body.Form(Body.Field("qty", "many"), Body.Field("sizes", "1"), Body.Field("sizes", "big"));
        var ok = (GetFormResponse.Ok)await Client(body).GetFormAsync(new());
        Assert.Equal("""{"sku":"","qty":0,"sizes":[1,0]}""", JsonSerializer.Serialize(ok.Body));
        Assert.Equal(["qty", "sizes[1]", "sku"], Paths);
    }

    [Fact]
    public async Task Streamed_form_waits_for_a_late_required_list_and_reports_a_late_optional_field()
    {
        var file = Body.File("file", "abc"u8.ToArray());
        using var waited = await Client(Body.Form(file, Body.Field("tags", "a")), listens: false).GetLiveAsync(new());
        Assert.Equal(["a"], ((GetLiveResponse.Ok)waited).Body.Tags);

        using var live = await Client(Body.Form(Body.Field("tags", "a"), file, Body.Field("qty", "1"))).GetLiveAsync(new());
        Assert.Equal("abc", await ((GetLiveResponse.Ok)live).Body.File.ReadAllTextAsync());
        Assert.Equal(["qty"], Paths);
    }

    [Fact]
    public async Task Sequences_follow_the_rule_item_by_item()
    {
        using var lines = await Client(Body.Text("{\"sku\":\"a\"}\n{\"sku\":\"b\",\"qty\":2}\n", "application/jsonl")).GetLinesAsync(new());
        Assert.Equal([0, 2], await ((GetLinesResponse.Ok)lines).Body.Select(item => item.Qty).ToListAsync());

        const string Events = "data: ping\n\ndata: {\"sku\":1,\"qty\":3}\n\ndata: {\"sku\":\"cut";
        using var events = await Client(Body.Text(Events, "text/event-stream")).GetEventsAsync(new());
        Assert.Equal([3], await ((GetEventsResponse.Ok)events).Body.Select(item => item.Qty).ToListAsync());
        Assert.Equal(["[0].qty", "[0]", "[0].sku", "[1]"], Paths);
    }

    [Fact]
    public async Task Metric_counts_forgiven_repaired_and_fatal_deviations_by_operation()
    {
        long count = 0;
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "multipartgen.client.deviations")
                listener.EnableMeasurementEvents(instrument);
        };
        listener.SetMeasurementEventCallback<long>((_, value, tags, _) => count += tags[0].Value is "getOrder" ? value : 0);
        listener.Start();
        await ReadOrderAsync(Sound, listens: false);
        Assert.Equal(0, count);
        await ReadOrderAsync(With("items", null), listens: false);
        await ReadOrderAsync(With("id", null), listens: true);
        await Assert.ThrowsAsync<ApiException>(() => ReadOrderAsync(With("id", null), listens: false));
        Assert.Equal(3, count);
    }

    static string With(string member, string json)
    {
        var order = JsonNode.Parse(Sound).AsObject();
        if (json is null)
            order.Remove(member);
        else
            order[member] = JsonNode.Parse(json);
        return order.ToJsonString();
    }

    static IEnumerable<JsonNode> Places(JsonNode node)
    {
        var children = node as JsonArray ?? (node as JsonObject)?.Select(member => member.Value) ?? [];
        return children.Where(child => child is not null).SelectMany(child => Places(child).Prepend(child));
    }

    /// <summary>Changes the value at a path, and says whether the schema forbids the result.</summary>
    static bool Mutate(JsonNode body, string path, string kind)
    {
        var node = Places(body).Single(place => place.GetPath() == "$." + path);
        if (kind == "drop" && node.Parent is JsonObject owner)
        {
            var name = node.GetPropertyName();
            owner.Remove(name);
            return name is not ("rank" or "payment" or "steps" or "sizes" or "by" or "fee" or "gift" or "rush");
        }

        JsonNode otherType = node.GetValueKind() == JsonValueKind.True ? 1 : true;
        node.ReplaceWith(kind == "null" ? null : otherType);
        return (path, kind) != ("note", "null");
    }

    static string[] Leaves(JsonNode body, List<string> excused) =>
        [
            .. Places(body)
                .OfType<JsonValue>()
                .Select(leaf => (Path: leaf.GetPath()[2..], Text: leaf.ToJsonString()))
                .Where(leaf => !excused.Exists(path => leaf.Path == path || leaf.Path.StartsWith(path + ".", StringComparison.Ordinal) || leaf.Path.StartsWith(path + "[", StringComparison.Ordinal)))
                .Select(leaf => $"{leaf.Path}={leaf.Text}")
                .Order(StringComparer.Ordinal),
        ];

    async Task<JsonObject> ReadOrderAsync(string json, bool listens)
    {
        var ok = (GetOrderResponse.Ok)await Client(Body.Json(json), listens).GetOrderAsync(new());
        return JsonSerializer.SerializeToNode(ok.Body).AsObject();
    }

    DriftClient Client(Body body, bool listens = true, string rate = "1") =>
        new(new HttpClient(new Recording(body, rate)), new() { OnDeviation = listens ? heard.Add : null });

    sealed class Recording(Body body, string rate) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(new HttpResponseMessage { Content = body.ToContent(), Headers = { { "X-Rate", rate } } });
    }
}
