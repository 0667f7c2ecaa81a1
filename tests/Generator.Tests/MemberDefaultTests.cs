using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests;

public class MemberDefaultTests
{
    const string Body = "{schema: {$ref: '#/components/schemas/Thing'}}";
    const string Done = "responses: {'204': {description: Done}}";
    const string Thing = "Thing: {properties: {size: {type: integer, default: 2}}}";

    [Fact]
    public void A_member_reads_as_its_default_and_is_sent_only_once_set()
    {
        var members = """
            size: {type: integer, format: int32, default: 2.0}, on: {type: boolean, default: true}, ratio: {type: number, default: 1e-2},
            price: {type: number, format: decimal, default: -1.5}, name: {type: string, default: 'a"b'}, mood: {enum: [calm, wild], default: wild},
            day: {type: string, format: date, default: '2020-01-09'}, id: {type: string, format: uuid, default: 00000000-0000-0000-0000-00000000000a},
            tags: {type: array, items: {type: string}, default: []}, counts: {additionalProperties: {type: integer}, default: {}}
            """;
        var result = Second($"Thing: {{properties: {{{members.ReplaceLineEndings(" ")}}}}}", Post("application/json: " + Body))
            .Run(
                """
                var thing = JsonSerializer.Deserialize<Thing>("{\"on\":false}")! with { Size = 2, Tags = ["x"] };
                (int, bool, double, decimal, string, ThingMood, int, Guid, int) read =
                    (new Thing().Size, new Thing().On, thing.Ratio, thing.Price, thing.Name, thing.Mood, thing.Day.Day, thing.Id, thing.Counts.Count);
                return (read, JsonSerializer.Serialize(thing)).Equals((
                    (2, true, 0.01, -1.5m, "a\"b", ThingMood.Wild, 9, new Guid("00000000-0000-0000-0000-00000000000a"), 0),
                    "{\"size\":2,\"on\":false,\"tags\":[\"x\"]}"));
                """
            );
        Assert.Equal(true, result);
    }

    [Theory]
    [InlineData("patch: {requestBody: {content: {application/json: {schema: {items: {$ref: '#/components/schemas/Thing'}}}}}, " + Done + "}")]
    [InlineData("put: {requestBody: {content: {application/merge-patch+json: " + Body + "}}, " + Done + "}")]
    public void A_member_that_a_patch_uses_stays_nullable(string operation) =>
        Assert.Contains("long? Size {", Second(Thing, Post("application/json: " + Body) + $", /other: {{{operation}}}").Compiles().Text);

    [Fact]
    public void A_member_stays_nullable_in_the_first_edition_and_outside_requests()
    {
        Assert.Contains("long? Size {", Generate(With(Thing, Post("application/json: " + Body))).Text);
        Assert.Contains("long? Size {", Second(Thing, "").Text);
    }

    [Fact]
    public void Parameters_of_a_patch_have_their_defaults_and_an_optional_one_has_one_way_to_be_absent()
    {
        var parameters = """
            {name: limit, in: query, schema: {type: integer, default: 20}},
            {name: page, in: query, schema: {anyOf: [{type: integer}, {type: 'null'}]}}
            """;
        var paths = $"/things: {{patch: {{operationId: mend, parameters: [{parameters.ReplaceLineEndings(" ")}], {Done}}}}}";
        var result = Second("", paths).Run("var request = new MendRequest(); long limit = request.Limit; return request.Page ?? limit;");
        Assert.Equal(20L, result);
    }

    static Generation Second(string schemas, string paths) => Generate(With(schemas, paths), ("Edition", "2"));
}
