using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using MultipartGen.Generator.Diagnostics;
using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests;

public class DiagnosticTests
{
    const string File1 = "{type: string, format: binary}";

    [Theory]
    [InlineData("A: {properties: {b: {$ref: '#/components/schemas/Adress'}}}, Address: {}", "MPG0007", "'#/components", "Did you mean")]
    [InlineData("A: {type: strnig}", "MPG0021", "strnig", "Did you mean 'string'")]
    [InlineData("A: {type: {type: string}}", "MPG0021", "type", "under 'properties'")]
    [InlineData("A: {properties: {b: string}}", "MPG0021", "string", "Expected a schema")]
    [InlineData("A: {$ref: '#/components/schemas/A'}", "MPG0022", "A:", "back to itself")]
    [InlineData("A: {x-multipartgen-steam: true}", "MPG0023", "true", "x-multipartgen-stream")]
    [InlineData("A: {properties: {}, x-multipartgen-attributes: ['X] class Evil { } [Y']}", "MPG0023", "'X]", "an attribute")]
    [InlineData("A: {type: string, maxlength: 3}", "MPG0025", "3", "Did you mean 'maxLength'")]
    [InlineData("A: {type: array, enum: [no-way]}", "MPG0025", "no-way", "enum is ignored")]
    [InlineData("A: {oneOf: [{$ref: '#/components/schemas/A'}, {type: string}, {type: integer}]}", "MPG0025", "{$ref", "leads back")]
    [InlineData("A: {allOf: [{properties: {a: {}}, additionalProperties: false}, {properties: {b: {}}}]}", "MPG0026", "false", "forbids")]
    [InlineData("A: {allOf: [{additionalProperties: {type: object}}, {properties: {b: {type: string}}}]}", "MPG0026", "additionalP", "'b'")]
    [InlineData("A: {properties: {}, $recursiveRef: '#'}", "MPG0027", "'#'", "not enforced")]
    [InlineData("A: {type: string, pattern: '(a'}", "MPG0027", "'(a'", "not enforced")]
    [InlineData("A: {type: integer, default: ten}", "MPG0030", "ten", "ignored")]
    [InlineData("A: {type: boolean, default: 'true'}", "MPG0030", "'true'", "read as true")]
    public void Flawed_schema_is_reported_where_it_stands(string schemas, string id, string at, string says) =>
        Reports(With(schemas), 4, id, at, says);

    [Theory]
    [InlineData("/a: {get: {parameters: [{name: a, in: body}]}}", "MPG0021", "body", "requestBody")]
    [InlineData("/a: {get: {security: [{oauth: []}]}}", "MPG0024", "oauth", "still enforced")]
    [InlineData("/a: {get: {requestbody: {}}}", "MPG0025", "requestbody", "Did you mean 'requestBody'")]
    [InlineData("/a: {get: {responses: {'600': {}}}}", "MPG0025", "'600'", "100 to 599")]
    [InlineData("/a: {get: {parameters: [{name: Content-Type, in: header}]}}", "MPG0025", "{name", "media types decide")]
    [InlineData("/a: {get: {operationId: x}, put: {operationId: 'x'}}", "MPG0028", "'x'", "XPutA")]
    [InlineData("'/a/{id}': {get: {}}", "MPG0029", "get", "not declared")]
    [InlineData("/a: {get: {parameters: [{name: id, in: path}]}}", "MPG0029", "{name", "not in the path")]
    [InlineData(
        "/a: {post: {requestBody: {content: {multipart/form-data: {schema: " + File1 + "}}}}}",
        "MPG0031",
        "multipart",
        "untyped parts"
    )]
    [InlineData(
        "/a: {post: {x-multipartgen-stream: true, requestBody: {content: {multipart/form-data: {schema: {properties: {a: {properties: {b: "
            + File1
            + "}}}}}}}}}",
        "MPG0032",
        "multipart",
        "inside objects"
    )]
    [InlineData(
        "/a: {post: {x-multipartgen-stream: true, requestBody: {content: {multipart/mixed: {schema: {properties: {a: "
            + File1
            + ", b: {type: string}}}}}}}}",
        "MPG0032",
        "multipart/",
        "files last"
    )]
    [InlineData("/a//b: {get: {}}", "MPG0026", "get", "serves /a/b")]
    [InlineData("'/a{.b}': {get: {parameters: [{name: .b, in: path}]}}", "MPG0026", "{name", "style: label")]
    [InlineData("'/{a}{b}': {get: {parameters: [{name: a, in: path}, {name: b, in: path}]}}", "MPG0029", "{name: b", "cannot tell where")]
    [InlineData("/a: {get: {}}, /a/: {get: {operationId: again}}", "MPG0033", "again", "cannot tell")]
    [InlineData("/a: {get: {parameters: [{name: .id, in: path}]}}", "MPG0029", "{name", "not in the path")]
    [InlineData(
        "/a: {get: {parameters: [{name: page, in: query, schema: {properties: {size: {}}}}, {name: size, in: query}]}}",
        "MPG0034",
        "{name: page",
        "parameter 'size' also uses"
    )]
    [InlineData(
        "/a: {get: {parameters: [{name: b, in: query, schema: &o {properties: {size: {}}}}, {name: c, in: query, schema: *o}]}}",
        "MPG0034",
        "{name: c",
        "parameter 'b' also uses"
    )]
    [InlineData(
        "/a: {put: {requestBody: {content: {application/json: {schema: {type: integer}}, '*/*': {schema: {type: array}}}}}}",
        "MPG0034",
        "'*/*'",
        "sent as application/json"
    )]
    public void Flawed_operation_is_reported_and_still_generated(string paths, string id, string at, string says) =>
        Assert.Contains("Async(", Reports(With(paths: paths), 3, id, at, says).Text);

    [Theory]
    [InlineData("/a: {get: {parameters: [{name: size, in: query, schema: {properties: {size: {}}}}, {name: size, in: header}]}}")]
    [InlineData("/a: {get: {parameters: [{name: b, in: query, style: deepObject, schema: {properties: {c: {}}}}, {name: c, in: query}]}}")]
    [InlineData("/a: {put: {requestBody: {content: {application/json: &same {schema: {properties: {b: {}}}}, '*/*': *same}}}}")]
    public void Values_that_can_be_told_apart_draw_no_warning(string paths) => Assert.Empty(Generate(With(paths: paths)).Problems);

    [Fact]
    public void Swagger_arrays_that_share_a_delimiter_are_reported() =>
        Reports(
            "swagger: '2.0'\npaths: {/a: {get: {parameters: [{name: b, in: query, type: array, items: {type: array, items: {type: string}}}]}}}",
            2,
            "MPG0034",
            "items: {type: array",
            "sent as JSON"
        );

    [Theory]
    [InlineData("openapi: 4.0.0", "MPG0020", "4.0.0", "3.2")]
    [InlineData("name: no spec", "MPG0020", "name", "Generate=\"None\"")]
    public void Other_file_is_refused(string text, string id, string at, string says) =>
        Assert.Empty(Reports(text, 1, id, at, says).Sources);

    [Theory]
    [InlineData("Generate", "All", "Server, Client, Both")]
    [InlineData("Edition", "3", "1, 2")]
    [InlineData("Stream", "ad", "Did you mean 'add'")]
    [InlineData("Namespace", "My App", "a namespace")]
    [InlineData("TypeMappings", "Money", "Schema=Type")]
    public void Invalid_option_says_what_is_expected(string option, string value, string says)
    {
        var problem = Assert.Single(Generate(With(paths: Post("text/plain: {}")), (option, value)).Problems);
        Assert.Equal("MPG0010", problem.Id);
        Assert.Contains(says, problem.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Endless_allOf_chain_is_refused() =>
        Assert.Equal(
            "MPG0005",
            Assert
                .Single(
                    Generate(
                        With(
                            string.Join(
                                ", ",
                                Enumerable
                                    .Range(0, 5000)
                                    .Select(index => $"T{index}: {{allOf: [{{$ref: '#/components/schemas/T{index + 1}'}}]}}")
                            ) + ", T5000: {}"
                        )
                    ).Problems
                )
                .Id
        );

    [Fact]
    public void Every_diagnostic_has_a_section_in_the_docs()
    {
        var page = System.IO.File.ReadAllText(Path.Combine(Repository.Root, "docs", "diagnostics.md"));
        var ids = typeof(Problems)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(field => ((DiagnosticDescriptor)field.GetValue(null)!).Id)
            .ToList();
        Assert.NotEmpty(ids);
        Assert.All(ids, id => Assert.Contains($"## {id}", page));
    }

    /// <summary>Demands exactly this diagnostic, and output that still compiles, so that no C# error buries it.</summary>
    static Generation Reports(string spec, int line, string id, string at, string says)
    {
        var generation = Generate(spec);
        var problem = Assert.Single(generation.Problems);
        var start = problem.Location.GetLineSpan().StartLinePosition;
        Assert.Equal((id, "/specs/shop.yaml", line), (problem.Id, problem.Location.GetLineSpan().Path, start.Line + 1));
        Assert.StartsWith(at, spec.Split('\n')[start.Line][start.Character..]);
        Assert.Contains(says, problem.GetMessage(CultureInfo.InvariantCulture));
        Assert.Empty(Generation.Complaints(generation.Compile()));
        return generation;
    }
}
