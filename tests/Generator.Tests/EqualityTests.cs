namespace MultipartGen.Generator.Tests;

public class EqualityTests
{
    const string Spec = """
        openapi: 3.1.0
        info: {title: Test}
        paths:
          /boxes:
            get:
              operationId: find
              parameters: [{name: ids, in: query, schema: {items: {type: integer}}}]
              responses: {'200': {content: {application/json: {schema: {items: {$ref: '#/components/schemas/Box'}}}}}}
        components:
          schemas:
            Box:
              properties:
                tags: {items: {type: string}}
                grid: {type: [array, 'null'], items: {items: {type: number}}}
                sizes: {additionalProperties: {items: {type: integer}}}
                seal: {type: string, format: byte}
                note: {}
                inner: {items: {$ref: '#/components/schemas/Box'}}
                label: {oneOf: [{type: string}, {items: {type: string}}]}
                counts: {properties: {a: {type: integer}}, additionalProperties: {type: integer}}
        """;

    // Two bodies, and whether they hold the same.
    static readonly (string One, string Other, bool Same)[] Pairs =
    [
        ("{'tags':['a','b']}", "{'tags':['a','b']}", true),
        ("{'tags':['a','b']}", "{'tags':['b','a']}", false),
        ("{'tags':[]}", "{}", false),
        ("{'grid':[[1.5],[]]}", "{'grid':[[1.50],[]]}", true),
        ("{'grid':null}", "{}", false),
        ("{'sizes':{'a':[1],'b':[2]}}", "{'sizes':{'b':[2],'a':[1]}}", true),
        ("{'sizes':{'a':[1]}}", "{'sizes':{'A':[1]}}", false),
        ("{'seal':'aGk='}", "{'seal':'aGk='}", true),
        ("{'seal':'aGk='}", "{'seal':'aGo='}", false),
        ("{'note':{'a':1.0,'b':[null]}}", "{'note':{'b':[null],'a':1}}", true),
        ("{'note':{'a':1}}", "{'note':{'a':'1'}}", false),
        ("{'note':[]}", "{'note':{}}", false),
        ("{'inner':[{'tags':['a']}]}", "{'inner':[{'tags':['a']}]}", true),
        ("{'label':['a']}", "{'label':['a']}", true),
        ("{'label':['a']}", "{'label':'a'}", false),
        ("{'counts':{'b':1}}", "{'counts':{'b':1}}", true),
        ("{'counts':{'b':1}}", "{'counts':{}}", false),
        ("{'other':true}", "{'other':true}", true),
        ("{'other':true}", "{'other':false}", false),
    ];

    [Fact]
    public void Models_are_equal_when_their_contents_are()
    {
        var read =
            (Func<string, object>)
                Specs
                    .Generate(Spec)
                    .Run("""return (Func<string, object>)(json => JsonSerializer.Deserialize<Box>(json.Replace('\'', '"'))!);""")!;

        Assert.All(Pairs, pair => Assert.Equal(pair.Same, read(pair.One).Equals(read(pair.Other))));
        Assert.All(Pairs.Where(pair => pair.Same), pair => Assert.Equal(read(pair.One).GetHashCode(), read(pair.Other).GetHashCode()));
    }

    [Fact]
    public void The_kind_of_collection_does_not_count()
    {
        var results = Specs
            .Generate(Spec)
            .Run(
                """
                var box = new Box { Tags = new List<string> { "a" }, AdditionalProperties = new Dictionary<string, JsonElement>() };
                return new[]
                {
                    box == new Box { Tags = ["a"] },
                    box.GetHashCode() == new Box { Tags = new[] { "a" } }.GetHashCode(),
                    box with { Tags = ["b"] } != box,
                    new FindRequest { Ids = [1, 2] } == new FindRequest { Ids = new List<long> { 1, 2 } },
                    new FindResponse.Ok([box]) == new FindResponse.Ok([box with { }]),
                    new FindResponse.Ok([box]) != new FindResponse.Ok([]),
                };
                """
            );

        Assert.Equal([true, true, true, true, true, true], (bool[])results!);
    }

    [Fact]
    public void What_the_users_part_of_a_record_adds_or_replaces_still_counts()
    {
        const string Own = """
            namespace App.Shop;
            partial record Box { public int Shelf { get; init; } }
            partial record FindRequest { public bool Equals(FindRequest? other) => true; public override int GetHashCode() => 0; }
            """;

        var results = new Generation(Own, Specs.File(Spec)).Run(
            "return (new Box { Shelf = 1 } == new Box { Shelf = 2 }, new FindRequest { Ids = [1] } == new FindRequest());"
        );

        Assert.Equal((false, true), results);
    }
}
