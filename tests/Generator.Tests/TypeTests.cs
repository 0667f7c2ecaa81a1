using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests;

public class TypeTests
{
    [Theory]
    [InlineData("{type: integer}", "long?")]
    [InlineData("{type: integer, format: int32, nullable: true}", "Optional<int?>")]
    [InlineData("{type: number, format: decimal}", "decimal?")]
    [InlineData("{type: string, format: uuid}", "Guid?")]
    [InlineData("{type: string, contentEncoding: base64}", "byte[]?")]
    [InlineData("{contentMediaType: image/png}", "FilePart?")]
    [InlineData("{type: string, contentMediaType: text/html}", "string?")]
    [InlineData("{items: {type: [integer, 'null']}}", "IReadOnlyList<long?>?")]
    [InlineData("{type: object}", "IReadOnlyDictionary<string, JsonElement>?")]
    [InlineData("{anyOf: [{type: boolean}, {type: 'null'}]}", "Optional<bool?>")]
    [InlineData("{oneOf: [{type: string, maxLength: 2}, {type: string, minLength: 4}]}", "string?")]
    [InlineData("{oneOf: [{const: a}, {const: b}]}", "ThingValue?")]
    [InlineData("{type: array, prefixItems: [{type: number}, {type: number}], items: false}", "IReadOnlyList<double>?")]
    [InlineData("{not: {type: string}}", "JsonElement?")]
    [InlineData("{allOf: [{$ref: '#/components/schemas/Thing'}], description: Itself}", "Thing?")]
    [InlineData("{type: array, items: {$ref: '#/components/schemas/Thing/properties/value'}}", "IReadOnlyList<JsonElement>?")]
    public void Schema_becomes_its_type(string schema, string type) =>
        Assert.Contains($"{type} Value {{ get", Generate(With($"Thing: {{properties: {{value: {schema}}}}}")).Compiles().Text);

    [Fact]
    public void Discriminator_on_a_base_gives_inheritance() =>
        Generate(
                With(
                    """
                    Pet: {required: [kind], properties: {kind: {type: string}}, discriminator: {propertyName: kind}},
                    Cat: {allOf: [{$ref: '#/components/schemas/Pet'}, {properties: {lives: {type: integer}, kind: {enum: [Cat, Lion]}}}]},
                    Lion: {allOf: [{$ref: '#/components/schemas/Cat'}]}
                    """.ReplaceLineEndings(" ")
                )
            )
            .Compiles("static Pet Make() => (Cat)new Lion { Lives = 9 };");

    [Fact]
    public void Members_beside_a_oneOf_are_in_every_variant() =>
        Generate(
                With(
                    """
                    Shape: {required: [id], properties: {id: {type: integer}}, oneOf: [{title: Circle, properties: {radius: {type: number}}}, {title: Square, properties: {side: {type: number}}}]}
                    """
                )
            )
            .Compiles("static Shape Make() => new ShapeCircle { Id = 1, Radius = 2 };");

    [Fact]
    public void Untyped_member_is_a_file_only_in_the_form() =>
        Generate(With("Upload: {properties: {data: {}}}", Post("multipart/form-data: {schema: {$ref: '#/components/schemas/Upload'}}")))
            .Compiles(
                "static FilePart? InForm(AddRequest request) => request.Body.Data; static System.Text.Json.JsonElement? InJson(Upload upload) => upload.Data;"
            );

    [Fact]
    public void Media_types_that_repeat_a_schema_share_its_type() =>
        Generate(
                With(
                    paths: Post(
                        "application/json: {schema: {properties: {a: {type: string}}}}, application/xml: {schema: {properties: {a: {type: string}}}}"
                    )
                )
            )
            .Compiles("static AddBody Body(AddRequest request) => request.Body;");

    [Fact]
    public void Parts_by_position_are_named_for_their_operation() =>
        Generate(
                With(
                    paths: Post("multipart/mixed: {schema: {type: array, prefixItems: [{properties: {a: {type: string}}}], items: {}}}"),
                    version: "3.2.0"
                )
            )
            .Compiles("static (string?, IReadOnlyList<FilePart>?) Parts(AddBody body) => (body.Item1?.A, body.Items);");

    [Fact]
    public void Deprecation_warns_the_user_and_not_the_generated_code()
    {
        var generation = Generate(
                With(
                    "Old: {deprecated: true, required: [a], properties: {a: {type: string, deprecated: true}}}",
                    Post("application/json: {schema: {$ref: '#/components/schemas/Old'}}", "deprecated: true,")
                )
            )
            .Compiles();
        Assert.Equal(
            "CS0618",
            Assert.Single(Generation.Complaints(generation.Compile("class User { public App.Shop.Old? Value => null; }"))).Id
        );
    }

    [Fact]
    public void Like_schemas_keep_their_own_format_nullability_and_bounds()
    {
        var text = Generate(
                With(
                    """
                    Thing: {properties: {a: {type: integer}, b: {type: integer, format: int32}, c: {type: integer, nullable: true},
                    d: {type: integer, maximum: 3}, e: {type: integer, description: Fifth}, f: {$ref: '#/components/schemas/Thing'},
                    g: {$ref: '#/components/schemas/Thing', nullable: true}, h: {type: [string, integer]}, i: {type: [string, integer]}}}
                    """.ReplaceLineEndings(" ")
                )
            )
            .Compiles()
            .Text;
        string[] members = ["long? A", "int? B", "Optional<long?> C", "Thing? F", "Optional<Thing?> G", "ThingH? H", "ThingI? I"];
        Assert.All(members, member => Assert.Contains(member + " { get;", text));
        Assert.Contains("""new("d", Codecs.Int64) { Limits = new() { Maximum = "3" } },""", text);
        Assert.Contains("""new("e", Codecs.Int64),""", text);
    }

    [Fact]
    public void Every_one_of_many_enums_has_its_wire_value_beside_a_schema_named_like_their_class() =>
        Generate(
                With(
                    string.Join(", ", Enumerable.Range(0, 250).Select(index => $"E{index}: {{enum: [a, b]}}")) + ", ShopEnums2: {enum: [c]}"
                )
            )
            .Compiles("static string[] All() => [E0.A.ToWireValue(), E249.B.ToWireValue(), ShopEnums2.C.ToWireValue()];");

    [Fact]
    public void User_cannot_add_a_case() =>
        Assert.Contains(
            Generation.Complaints(Generate(With(paths: Post("text/plain: {}"))).Compile("class Mine() : App.Shop.AddResponse(7, null);")),
            complaint => complaint.Id == "CS0122"
        );

    [Fact]
    public void Cases_and_headers_may_be_named_like_members_of_their_base() =>
        Generate(
                With(
                    paths: "/a: {get: {responses: {default: {headers: {Item: {schema: {type: string}}, Index: {schema: {type: integer}}, Deconstruct: {}, Split: {}}}}}}"
                )
            )
            .Compiles("static object Make() => new GetAResponse.Default(500) { Item = \"a\", Index = 1, Split = \"b\" };");

    [Fact]
    public void Long_chain_of_references_compiles()
    {
        var chain = string.Join(
            ", ",
            Enumerable
                .Range(0, 3000)
                .Select(index => $"T{index}: {{properties: {{next: {{$ref: '#/components/schemas/T{(index + 1) % 3000}'}}}}}}")
        );
        var generation = Generate(With(chain));
        Assert.Empty(generation.Problems);
        Assert.Contains("public T0? Next", generation.Text);
    }
}
