using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests;

/// <summary>What other tools write, in each edition.</summary>
public class IdiomTests
{
    const string Home = "{$ref: '#/components/schemas/Home'}";
    const string Whole = @"pattern: '^-?(?:0|[1-9]\d*)$'";
    const string Fraction = @"pattern: '^-?(?:0|[1-9]\d*)(?:\.\d+)?$'";
    const string Raw = "JsonElement?";
    const string RawMap = "IReadOnlyDictionary<string, JsonElement>?";

    [Theory]
    [InlineData("{type: object, unevaluatedProperties: {type: integer, format: int32}}", RawMap, "IReadOnlyDictionary<string, int>?")]
    [InlineData("{type: object, unevaluatedProperties: " + Home + "}", RawMap, "IReadOnlyDictionary<string, Home>?")]
    [InlineData("{type: integer, minimum: 0, maximum: 18446744073709551615}", "long?", "ulong?")]
    [InlineData("{type: integer, minimum: 0, maximum: 9223372036854776000}", "long?", "long?")]
    [InlineData("{type: integer, minimum: -1, maximum: 18446744073709551615}", "long?", "long?")]
    [InlineData("{type: number, format: decimal128}", "double?", "decimal?")]
    [InlineData("{type: number, enum: [1, 2]}", "double?", "long?")]
    [InlineData("{type: number, enum: [1, 2.5]}", "double?", "double?")]
    [InlineData("{oneOf: [{type: string, format: binary}, {type: string, format: binary}]}", "ThingValue?", "FilePart?")]
    [InlineData("{format: int32, " + Whole + "}", Raw, "int?")]
    [InlineData("{format: float, nullable: true, " + Fraction + "}", Raw, "Optional<float?>")]
    [InlineData("{format: int64, anyOf: [{type: integer}, {type: string}], " + Whole + "}", "ThingValue?", "long?")]
    [InlineData("{anyOf: [{type: number}, {type: string}, {enum: [null]}], " + Fraction + "}", "Optional<ThingValue?>", "Optional<double?>")]
    [InlineData("{allOf: [" + Home + ", {nullable: true}]}", "Home?", "Optional<Home?>")]
    [InlineData("{oneOf: [{nullable: true}, " + Home + "]}", Raw, "Optional<Home?>")]
    [InlineData("{oneOf: [{type: string}, " + Home + ", {nullable: true}]}", Raw, "Optional<ThingValue?>")]
    [InlineData("{$dynamicRef: '#/components/schemas/Home'}", Raw, "Home?")]
    public void A_better_type_waits_for_the_second_edition(string schema, string first, string second)
    {
        var spec = With($"Home: {{type: object, properties: {{city: {{}}}}}}, Thing: {{properties: {{value: {schema}}}}}");
        var old = Generate(spec);
        Assert.Matches(Declares(first), old.Text);
        Assert.All(old.Problems, problem => Assert.Equal(DiagnosticSeverity.Info, problem.Severity));
        var current = Generate(spec, ("Edition", "2")).Compiles();
        Assert.Matches(Declares(second), current.Text);
        Assert.Empty(current.Problems);
    }

    [Fact]
    public void Record_spread_into_a_derived_model_types_its_other_members()
    {
        var spec = With("Home: {properties: {city: {}}}, Flat: {allOf: [" + Home + "], unevaluatedProperties: {type: boolean}}");
        Generate(spec).Compiles("""static System.Text.Json.JsonElement Get(Flat flat) => flat.AdditionalProperties["a"];""");
        Generate(spec, ("Edition", "2")).Compiles("""static bool Get(Flat flat) => flat.AdditionalProperties["a"];""");
    }

    [Fact]
    public void A_sealed_record_keeps_its_map_in_the_first_edition() =>
        Generate(With("Home: {properties: {city: {}}, unevaluatedProperties: false}"))
            .Compiles("static int Count(Home home) => home.AdditionalProperties.Count;");

    [Fact]
    public void What_only_a_rule_reaches_takes_no_name_in_the_first_edition() =>
        Generate(
                With(
                    "Home: {properties: {kind: {enum: [a]}}, unevaluatedProperties: {$ref: '#/components/schemas/Home/$defs/HomeKind'}, $defs: {HomeKind: {enum: [b]}}}"
                )
            )
            .Compiles("static HomeKind Kind => HomeKind.A;");

    [Fact]
    public void A_format_alone_leaves_a_part_a_file_and_a_parameter_a_string() =>
        Generate(
                With(
                    paths: Post(
                        "multipart/form-data: {schema: {properties: {scan: {format: uri}}}}",
                        "parameters: [{name: to, in: query, schema: {format: email}}],"
                    )
                )
            )
            .Compiles("static (FilePart?, string?) Get(AddRequest request) => (request.Body.Scan, request.To);");

    [Fact]
    public void An_optional_field_of_a_FastAPI_form_has_one_way_to_be_absent()
    {
        var spec = With(
            "Body_add: {properties: {cover: {anyOf: [{type: string, contentMediaType: application/octet-stream}, {type: 'null'}]}}}",
            Post("multipart/form-data: {schema: {$ref: '#/components/schemas/Body_add'}}")
        );
        Generate(spec).Compiles("static bool Has(AddRequest request) => request.Body.Cover.IsSet;");
        Generate(spec, ("Edition", "2")).Compiles("static string? Name(AddRequest request) => request.Body.Cover?.FileName;");
    }

    [Fact]
    public void An_open_enum_reads_a_known_value_as_known() =>
        Assert.Equal(
            "Enum String",
            Generate(With("Colour: {anyOf: [{type: string}, {type: string, enum: [red]}]}"), ("Edition", "2"))
                .Run(
                    """
                    string CaseOf(string json) => JsonSerializer.Deserialize<Colour>(json)!.GetType().Name;
                    return CaseOf("\"red\"") + " " + CaseOf("\"teal\"");
                    """
                )
        );

    [Theory]
    [InlineData("{type: integer, exclusiveMinimum: 0, default: 0}")]
    [InlineData("{type: integer, format: uint8, default: 256}")]
    [InlineData("{type: integer, enum: [1, 2], default: 0}")]
    [InlineData("{type: number, multipleOf: 0.5, default: 0.75}")]
    [InlineData("{type: string, minLength: 1, default: ''}")]
    [InlineData("{type: string, pattern: '^a', default: b}")]
    [InlineData("{type: array, minItems: 1, default: []}")]
    public void A_default_that_breaks_its_bounds_is_reported_and_dropped(string schema)
    {
        var generation = Generate(With($"Thing: {{properties: {{value: {schema}}}}}"));
        var problem = Assert.Single(generation.Problems);
        Assert.Equal(("MPG0030", DiagnosticSeverity.Info), (problem.Id, problem.Severity));
        Assert.DoesNotContain("Default =", generation.Text);
    }

    [Fact]
    public void A_dynamic_reference_that_leaves_a_parameter_unchecked_is_reported()
    {
        const string Spec = """
            openapi: 3.1.0
            info: {title: Pages, version: '1'}
            paths:
              /pages:
                get:
                  parameters: [{name: value, in: query, schema: {$dynamicRef: '#/components/schemas/Size'}}]
                  responses: {'204': {description: Done}}
            components: {schemas: {Size: {type: integer}}}
            """;
        var old = Generate(Spec);
        Assert.Matches(Declares("string?"), old.Text);
        var problem = Assert.Single(old.Problems);
        Assert.Equal(("MPG0027", DiagnosticSeverity.Info), (problem.Id, problem.Severity));

        var current = Generate(Spec, ("Edition", "2"));
        Assert.Matches(Declares("long?"), current.Text);
        Assert.Empty(current.Problems);
    }

    static string Declares(string type) => $"[ .]{Regex.Escape(type)} Value {{";
}
