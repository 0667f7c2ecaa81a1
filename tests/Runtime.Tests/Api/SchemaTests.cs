using System.Text.Json;
using MultipartGen.Tests.Shop;

namespace MultipartGen.Tests;

public sealed class SchemaTests
{
    [Fact]
    public async Task Unions_hierarchies_and_recursion_arrive()
    {
        await using var server = await Server.StartAsync(app => app.MapShopApi());
        var zoo = new Zoo
        {
            Animals = [new Cat { Kind = "cat", Lives = 9 }, new Dog { Kind = "dog", Name = "Rex" }],
            Figure = new Square { Side = 2 },
            Annex = new() { Loose = new Loose.Array([new Loose.Boolean(true), new Loose.String("true")]) },
            AdditionalProperties = new Dictionary<string, JsonElement> { ["x"] = JsonSerializer.SerializeToElement(new[] { 1 }) },
        };
        await Seen.ArrivesAsync(new ShopClient(server.Http), new AddZooRequest { Body = zoo });
    }

    [Theory]
    [InlineData("""{"animals":[{"kind":"cat","lives":9,"extra":{"a":[1.50,null]}}],"opened":"2026-03-01","mode":"open-air"}""")]
    [InlineData("""{"figure":{"radius":1.5},"tagged":{"side":2,"type":"Square"},"loose":["a",[true]],"annex":{}}""")]
    [InlineData(
        """{"animals":[{"kind":"cow","name":"Bella","milk":3}],"figure":{"corners":3},"tagged":{"type":"Star"},"mode":"under-water"}"""
    )]
    public async Task JsonSerializer_keeps_the_wire_form_and_all_that_the_schema_lacks(string json)
    {
        Assert.Equal(json, JsonSerializer.Serialize(JsonSerializer.Deserialize<Zoo>(json)));
        var bytes = Encoding.UTF8.GetBytes($"[{json},{json}]");
        var streamed = await JsonSerializer.DeserializeAsync<List<Zoo>>(
            new PiecemealStream(bytes, Enumerable.Range(0, bytes.Length)),
            Piecemeal
        );
        Assert.Equal(json, JsonSerializer.Serialize(streamed[1], JsonSerializerOptions.Web));
    }

    [Fact]
    public void Discriminator_is_written_where_the_model_has_none() =>
        Assert.Equal(
            """{"tagged":{"type":"Circle","radius":1}}""",
            JsonSerializer.Serialize(new Zoo { Tagged = new Circle { Radius = 1 } })
        );

    [Fact]
    public void JsonSerializer_tells_null_from_absent_and_fills_in_no_default()
    {
        var patch = JsonSerializer.Deserialize<UserPatch>("""{"name":null}""");
        Assert.Equal((true, false, null), (patch.Name.IsSet, patch.Age.IsSet, patch.Level));
        Assert.Equal("""{"name":null}""", JsonSerializer.Serialize(patch));
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"text":1}""")]
    [InlineData("""{"text":"a","ids":[1,""")]
    public void JsonSerializer_throws_its_own_exception(string json) =>
        Assert.ThrowsAny<JsonException>(() => JsonSerializer.Deserialize<Filter>(json));

    [Fact]
    public void Broken_JSON_leaves_no_value_for_the_threads_next_message()
    {
        var field = new CompilerServices.Field(CompilerServices.Codecs.Model<Zoo>());
        Slot slot = default;
        using (var context = CodecContext.Rent(ReadMode.Lenient(Direction.Request)))
        {
            var outer = context.Push(20);
            Assert.False(JsonText.Read("""{"opened":"2026-03-01",!"""u8, field, ref slot, context));
            context.Pop(outer);
        }

        using var next = CodecContext.Rent(ReadMode.Lenient(Direction.Request));
        Assert.DoesNotContain(next.Push(100).ToArray(), stale => stale.HasValue);
    }

    [Theory]
    [InlineData(@"^\d$", "٣", false)]
    [InlineData(@"^\w$", "é", false)]
    [InlineData(@"^\s$", "\uFEFF", true)]
    [InlineData(@"^\s$", "\u0085", false)]
    [InlineData("^a$", "a\n", false)]
    [InlineData("^.$", "😀", true)]
    [InlineData("^.$", "\r", false)]
    [InlineData("^[^a]{2}$", "😀", false)]
    [InlineData("^[😀-😎]+$", "😁😎", true)]
    [InlineData(@"^\u{1F600}\cJ$", "😀\n", true)]
    [InlineData(@"^[\w-.]+$", "a-b.c", true)]
    [InlineData("^[a-z-[b]]$", "b]", true)]
    [InlineData(@"^[\D][^]$", "a\n", true)]
    [InlineData(@"\bé", " é", false)]
    [InlineData(@"^\p{Letter}+$", "Zoë", true)]
    [InlineData(@"^(?<x>a|b)\k<x>\1$", "bbb", true)]
    [InlineData(@"^\/\_\-$", "/_-", true)]
    [InlineData("b", "abc", true)]
    public void Pattern_has_the_meaning_of_ECMA_262(string pattern, string text, bool matches)
    {
        using var context = CodecContext.Rent(ReadMode.Lenient(Direction.Request));
        Assert.Equal(matches, new CompilerServices.Constraints { Pattern = pattern }.CheckText(Encoding.UTF8.GetBytes(text), context));
    }

    static JsonSerializerOptions Piecemeal { get; } = new() { DefaultBufferSize = 1 };
}
