using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Routing;

namespace MultipartGen.Tests;

/// <summary>The documents that ASP.NET Core's own generator and Swashbuckle make of the generated endpoints.</summary>
public sealed class ExplorerTests
{
    [Theory]
    [InlineData("/openapi/v1.json")]
    [InlineData("/swagger/v1/swagger.json")]
    public async Task Document_has_parameters_bodies_and_responses(string address)
    {
        await using var server = await StartAsync();
        var answer = await server.SendAsync($"GET {address}");
        Assert.Empty(server.Errors);
        var note = answer.Json["paths"]["/desk/notes/{id}"];

        var get = note["get"];
        Assert.Equal(("getNote", "Reads a note."), ((string)get["operationId"], (string)get["summary"]));
        Assert.Equal(
            ["path id true", "query tags ", "header X-Tone true"],
            get["parameters"].AsArray().Select(parameter => $"{parameter["in"]} {parameter["name"]} {parameter["required"]}")
        );
        Assert.Equal(("int64", "array"), ((string)get["parameters"][0]["schema"]["format"], (string)get["parameters"][1]["schema"]["type"]));
        Assert.Equal(["200", "404", "default"], Names(get["responses"]));
        Assert.Equal(["application/vnd.desk+json"], Names(get["responses"]["404"]["content"]));

        Assert.EndsWith("Note", (string)note["put"]["requestBody"]["content"]["application/json"]["schema"]["$ref"], StringComparison.Ordinal);
        Assert.Equal(["200", "201", "400"], Names(note["put"]["responses"]));
        Assert.Null(note["delete"]["responses"]["204"]["content"]);

        var form = note["post"]["requestBody"]["content"]["multipart/form-data"]["schema"].ToJsonString();
        Assert.All(["\"id\"", "\"pages\"", "\"file\""], name => Assert.Contains(name, form, StringComparison.Ordinal));
        Assert.Matches("binary|IFormFile", form);
        Assert.Equal(["image/*"], Names(note["post"]["responses"]["200"]["content"]));
    }

    [Theory]
    [InlineData("/openapi/v1.json")]
    [InlineData("/swagger/v1/swagger.json")]
    public async Task No_kind_of_operation_keeps_a_document_from_being_made(string address)
    {
        await using var server = await StartAsync(app =>
        {
            Shop.ShopEndpoints.MapShopApi(app.MapGroup("/shop"));
            Forms.FormsEndpoints.MapFormsApi(app.MapGroup("/forms"));
            Shapes.ShapesEndpoints.MapShapesApi(app.MapGroup("/shapes"));
            Parameters.ParametersEndpoints.MapParametersApi(app.MapGroup("/parameters"));
            Transfer.TransferEndpoints.MapTransferApi(app.MapGroup("/transfer"));
        });
        var answer = await server.SendAsync($"GET {address}");
        Assert.Empty(server.Errors);
        Assert.Contains("/transfer/album", Names(answer.Json["paths"]));
    }

    [Fact]
    public async Task Described_endpoint_still_judges_callers_and_media_types_itself()
    {
        await using var server = await StartAsync();
        var text = Body.Text("a", "text/plain");
        (await server.SendAsync("PUT /desk/notes/1", text)).Is(401);
        (await server.SendAsync("PUT /desk/notes/1", text, "X-Key: user")).Is(415, "Expected the Content-Type application/json");
        (await server.SendAsync("PUT /desk/notes/1", Body.Json("{}"), "X-Key: user")).Is(400, "title");
        (await server.SendAsync("PUT /desk/notes/1", null, "X-Key: user")).Is(400, "needs a body");
        Assert.Equal("/desk/notes/1", server.Services.GetRequiredService<LinkGenerator>().GetPathByName("putNote", new { id = 1 }));
    }

    static IEnumerable<string> Names(JsonNode node) => node.AsObject().Select(member => member.Key).Order(StringComparer.Ordinal);

    static Task<Server> StartAsync(Action<WebApplication> map = null) =>
        Sites.StartDeskAsync(
            // Several of these specs have schemas of one name.
            services => services.AddAuthorization().AddOpenApi().AddSwaggerGen(swagger => swagger.CustomSchemaIds(type => type.ToString())),
            use: app =>
            {
                app.MapOpenApi();
                app.UseSwagger();
                map?.Invoke(app);
            }
        );
}
