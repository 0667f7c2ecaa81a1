using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests;

public class NameTests
{
    static readonly string[] Awkward =
    [
        "class",
        "Class",
        "event",
        "user_id",
        "userId",
        "user-id",
        "UserId2",
        "",
        " ",
        "+",
        "-",
        "*",
        "+1",
        "-1",
        "1.10",
        "11.0",
        "名前",
        "ñandú",
        "😀",
        "\u0301a",
        "Equals",
        "ToString",
        "GetHashCode",
        "Clone",
        "EqualityContract",
        "PrintMembers",
        "Deconstruct",
        "Dispose",
        "AdditionalProperties",
        "Value",
        "Body",
        "StatusCode",
        "Ok",
        "NotFound",
        "Default",
        "Unrecognized",
        "Thing",
        "Task",
        "String",
        "Object",
        "System",
        "MultipartGen",
        "Microsoft",
        "Guid",
        "Uri",
        "Action",
        "Optional",
        "FilePart",
        "JsonElement",
        "JsonConverter",
        "Obsolete",
        "ObsoleteAttribute",
        "CancellationToken",
        "HttpClient",
        "ClosedSet",
        "EnumConverter",
        "IEnumValues",
        "ReadOnlySpan",
        "Item",
        "Index",
        "ShopEnumValues",
        "ShopEnums",
        "Codecs",
        "Slots",
        "Wire",
        "Operation",
        "Location",
        "Style",
        "BodyFormat",
        "CredentialKind",
        "ObjectSchema",
        "IReadOnlyList",
        "IShopApi",
        "ShopClient",
        "ShopRules",
        "AddRequest",
        "AddResponse",
        "Shop",
        "App",
        "ThingConverter",
        "value__",
        "Lib::Guid",
        "Api::Thing",
        "a\"b",
        "a\\",
        "*/",
        "a\n#error x",
        "a\u2028#error x",
        "{0}",
        new string('x', 900),
    ];

    static string Quoted(string text) => JsonSerializer.Serialize(text);

    static string Reference(string name) =>
        $"{{\"$ref\": {Quoted("#/components/schemas/" + Uri.EscapeDataString(name.Replace("/", "~1")))}}}";

    static string Each(Func<string, string> write) => string.Join(", ", Awkward.Select(write));

    static Generation FromJson(string schemas, string paths = "") =>
        Generate($"{{\"openapi\": \"3.1.0\", \"paths\": {{{paths}}}, \"components\": {{\"schemas\": {{{schemas}}}}}}}");

    [Fact]
    public void Part_headers_may_be_named_like_any_member_of_FilePart()
    {
        var names = typeof(FilePart).GetMembers().Select(member => member.Name).Distinct();
        var headers = string.Join(", ", names.Select(name => $"'{name}': {{schema: {{type: integer}}}}"));
        var form = "schema: {properties: {file: {type: string, format: binary}}}, encoding: {file: {headers: {" + headers + "}}}";
        Generate(With(paths: Post($"multipart/form-data: {{{form}}}"))).Compiles();
    }

    [Fact]
    public void Any_text_can_name_a_schema_a_case_or_an_operation() =>
        FromJson(
                Each(name =>
                    $$$"""{{{Quoted(name)}}}: {"deprecated": true, "description": {{{Quoted(name)}}}, "properties": { {{{Quoted(name)}}}: {"type": "string", "format": "uuid"}, "any": {}, "kind": {"enum": ["a"]} } }"""
                ) + $", \"Union\": {{\"oneOf\": [{Each(Reference)}]}}",
                Each(name =>
                    $$$"""{{{Quoted("/p" + Array.IndexOf(Awkward, name))}}}: {"get": {"operationId": {{{Quoted(name)}}}, "responses": {"200": {"content": {"application/json": {"schema": {{{Reference(name)}}} } } }, "404": {}, "default": {} } } }"""
                )
            )
            .Compiles();

    [Fact]
    public void Any_text_can_name_a_member_a_parameter_or_an_enum_value() =>
        FromJson(
                $"\"Thing\": {{\"properties\": {{{Each(name => $"{Quoted(name)}: {{\"enum\": [\"a\", {Quoted(name)}], \"default\": {Quoted(name)}}}")}}}}}, \"All\": {{\"enum\": [{Each(Quoted)}]}}",
                $$$"""
                "/things": {"post": {
                  "parameters": [{{{Each(name =>
                    $$$"""{"name": {{{Quoted(name)}}}, "in": "query", "schema": {"type": "array", "uniqueItems": true, "items": {"const": {{{Quoted(name)}}} } } }"""
                )}}}],
                  "requestBody": {"content": {"application/json": {} } },
                  "responses": {"200": {"headers": { {{{Each(name =>
                    Quoted(name) + ": {}"
                )}}} }, "content": {"image/png": {} } }, "404": {} } } }
                """
            )
            .Compiles();

    [Theory]
    [InlineData("Api")]
    [InlineData("Http")]
    [InlineData("System")]
    public void Spec_may_be_named_like_a_library_type(string name) =>
        Assert.Contains($"interface I{name}Api", Generate(With(paths: Post("text/plain: {}")), ("Name", name)).Compiles().Text);

    [Fact]
    public void Users_types_in_the_same_namespace_hide_nothing() =>
        Generate(
                With(
                    "Thing: {properties: {a: {type: [string, 'null']}}}",
                    Post("text/plain: {}", "parameters: [{name: q, in: query, schema: {items: {}}}],")
                )
            )
            .Compiles(
                beside: "namespace App.Shop { class Operation; class Location; class Style; class Response; class Field; class Optional<T>; } namespace App { class Guid; class Codecs; class Task<T>; }"
            );

    [Theory]
    [InlineData("in-progress, IN_REVIEW, 2fa, '', '+1', C, 'C#'", "InProgress InReview _2fa Empty Plus1 C CHash")]
    [InlineData("a, A, '>=', '1.10', '11.0'", "A A2 GreaterEqual _1_10 _11_0")]
    public void Enum_values_get_readable_names(string values, string names) =>
        Assert.Contains(
            string.Concat(names.Split(' ').Select(name => $"    {name},\n")),
            Generate(With($"Kind: {{type: string, enum: [{values}]}}")).Text
        );

    [Fact]
    public void Schema_keeps_its_name_against_an_operation() =>
        Generate(
                With(
                    "AddRequest: {properties: {a: {type: string}}}",
                    Post("application/json: {schema: {$ref: '#/components/schemas/AddRequest'}}")
                )
            )
            .Compiles("static AddRequest Body(AddOperationRequest request) => request.Body;");

    [Fact]
    public void New_operation_renames_nothing()
    {
        const string Schemas = "Pet: {properties: {owner: {properties: {kind: {enum: [a, b]}}}}}";
        const string Newcomer =
            "/a: {get: {operationId: pet, parameters: [{name: owner, in: query, schema: {enum: [x, y]}}], responses: {'200': {content: {application/json: {schema: {$ref: '#/components/schemas/Pet/properties/owner'}}}}}}}, ";
        var existing = Post("application/json: {schema: {properties: {pet: {$ref: '#/components/schemas/Pet'}}}}");
        Assert.Subset(Declarations(With(Schemas, Newcomer + existing)), Declarations(With(Schemas, existing)));

        static HashSet<string> Declarations(string spec) =>
            [
                .. Regex
                    .Matches(Generate(spec).Text, @"^public .*(record|enum) .*\n\{\n.*", RegexOptions.Multiline)
                    .Select(match => match.Value),
            ];
    }

    [Fact]
    public void Output_is_the_same_in_every_culture()
    {
        var spec = With("item: {properties: {id: {type: number, minimum: -1.5, default: 2.5}, TITLE: {enum: [I, i-i]}}}");
        var usual = Generate(spec).Text;
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("tr-TR");
        try
        {
            Assert.Equal(usual, Generate(spec).Text);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
