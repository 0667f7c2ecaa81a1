using Microsoft.CodeAnalysis;
using static MultipartGen.Generator.Tests.Specs;

namespace MultipartGen.Generator.Tests;

/// <summary>Specs whose code is spread over several projects, or taken on in parts.</summary>
public class ProjectLayoutTests
{
    const string Answer = "responses: {'200': {content: {application/json: {schema: SCHEMA}}}}";

    static readonly string Pets = With("Pet: {properties: {name: {type: string}}}", Get("pets", "{$ref: '#/components/schemas/Pet'}"));

    [Fact]
    public void Endpoints_map_the_types_of_a_referenced_library()
    {
        using var image = new MemoryStream();
        Assert.True(Generate(Pets, ("Generate", "Client")).Compile().WithAssemblyName("Contracts").Emit(image).Success);

        var server = Generate(Pets, ("Generate", "Endpoints"), ("BaseClass", "true"), ("EmbedSpec", "true"));
        var compilation = server
            .Compile(
                """
                using App.Shop;
                class Handler : ShopApiBase { static object Map(Microsoft.AspNetCore.Routing.IEndpointRouteBuilder app) => app.MapShopApi(); }
                """
            )
            .AddReferences(MetadataReference.CreateFromImage(image.ToArray()));

        Assert.Empty(Generation.Complaints(compilation));
        Assert.Equal(["Server", "BaseClass", "Spec"], server.Sources.Select(source => Path.GetFileName(source.HintName).Split('.')[0]));
    }

    [Fact]
    public void The_base_class_yields_its_name_to_a_schema() =>
        Generate(With("ShopApiBase: {properties: {a: {}}}", Get("pets", "{}")), ("BaseClass", "true"))
            .Compiles("static object Model() => new ShopApiBase(); class Handler : ShopApiBase2;");

    [Fact]
    public void Models_include_the_schemas_of_other_files_that_only_operations_name()
    {
        var spec = File(With(paths: Get("pets", "{items: {$ref: 'common.yaml#/components/schemas/Pet'}}")), ("Generate", "Models"));
        var common = new TestFile("/specs/common.yaml", With("Pet: {properties: {owner: {$ref: owner.yaml}}}"));

        new Generation(spec, common, new TestFile("/specs/owner.yaml", "properties: {name: {type: string}}")).Compiles(
            "static Pet Make() => new() { Owner = new Owner() };"
        );
    }

    [Theory]
    [InlineData("ExcludeOperations", "none", "inline shared component scheme parameter slash")]
    [InlineData("ExcludeOperations", "old", "shared component scheme")]
    [InlineData("IncludeOperations", "old", "inline shared component scheme parameter slash")]
    [InlineData("IncludeOperations", "none", "component")]
    [InlineData("PruneSchemas", "true", "inline shared scheme parameter slash")]
    public void Only_what_is_generated_draws_warnings(string option, string value, string expected)
    {
        const string Spec = """
            openapi: 3.1.0
            paths:
              slash:
                get:
                  operationId: old
                  security: [{scheme: []}]
                  parameters: [{name: parameter, in: path}]
                  responses: {'200': {content: {text/plain: {schema: {inline: 1}}}}, '400': {$ref: '#/components/responses/Bad'}}
              /new: {get: {operationId: new, security: [{scheme: []}], responses: {'400': {$ref: '#/components/responses/Bad'}}}}
              /none: {get: {operationId: none}}
            components:
              responses: {Bad: {content: {text/plain: {schema: {shared: 1}}}}}
              schemas: {Unused: {component: 1}}
            """;

        var quoted = Generate(Spec, (option, value)).Problems.Select(problem => problem.ToString().Split('\'')[1]);

        Assert.Equal(expected.Split(' ').Order(), quoted.Order());
    }

    [Fact]
    public void A_spec_can_use_the_name_of_any_member_of_the_runtimes_base_classes()
    {
        var headers = string.Join(", ", MembersOf(typeof(FilePart)).Select(name => $"{name}: {{schema: {{type: integer}}}}"));
        var schemes = string.Join(", ", MembersOf(typeof(ClientOptions)).Select(name => $"{name}: {{type: http, scheme: bearer}}"));
        var form =
            $"multipart/form-data: {{schema: {{properties: {{scan: {{format: binary}}}}}}, encoding: {{scan: {{headers: {{{headers}}}}}}}}}";

        Generate($"openapi: 3.1.0\npaths: {{{Post(form)}}}\ncomponents: {{securitySchemes: {{{schemes}}}}}").Compiles();

        static IEnumerable<string> MembersOf(Type type) =>
            type.GetMembers().Select(member => member.Name).Where(name => char.IsUpper(name[0])).Distinct();
    }

    static string Get(string name, string schema) => $"/{name}: {{get: {{operationId: {name}, {Answer.Replace("SCHEMA", schema)}}}}}";
}
