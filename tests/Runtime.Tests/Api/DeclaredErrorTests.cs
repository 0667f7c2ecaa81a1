using Microsoft.Extensions.DependencyInjection.Extensions;
using MultipartGen.Tests.Desk;

namespace MultipartGen.Tests;

public sealed class DeclaredErrorTests
{
    const string Declared = "application/vnd.desk+json";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Refusal_has_the_declared_shape_and_keeps_the_problems_members(bool hasProblemService)
    {
        await using var server = await Sites.StartDeskAsync(services =>
        {
            if (hasProblemService)
                services.AddProblemDetails(options => options.CustomizeProblemDetails = problem => problem.ProblemDetails.Extensions["desk"] = 7);
        });
        var answer = (await server.SendAsync("PUT /desk/notes/1", Body.Json("{}"), "X-Key: user")).Is(400);
        Assert.Equal((Declared, "invalid"), (answer.Headers["Content-Type"], (string)answer.Json["code"]));
        Assert.StartsWith("title: Required", (string)answer.Json["message"], StringComparison.Ordinal);
        Assert.Equal(["title"], answer.ErrorKeys);
        Assert.Equal(hasProblemService, answer.Json["desk"] is not null);
    }

    [Fact]
    public async Task Client_reads_a_denial_as_its_declared_case()
    {
        await using var server = await Sites.StartDeskAsync(services => services.AddAuthorization());
        var response = await DeskClient.Create(new(server.Http.BaseAddress, "desk")).PutNoteAsync(new() { Id = 1, Body = new() { Title = "t" } });
        Assert.True(response.TryGetError(out Error error));
        Assert.Equal((401, "unauthenticated"), (response.StatusCode, error.Code));
    }

    [Fact]
    public async Task Closed_and_nested_schema_gets_only_its_own_members()
    {
        await using var server = await Sites.StartDeskAsync();
        Assert.Equal(
            """{"success":false,"error":{"code":400,"param":null,"details":[{"field":"from","message":"Required, but missing. Expected a 64-bit integer."}]}}""",
            (await server.SendAsync("GET /desk/nested")).Is(400).Text
        );
    }

    [Theory]
    [InlineData("/desk/unknowable")]
    [InlineData("/desk/count")]
    public async Task Problem_stays_where_the_schema_cannot_be_filled_or_is_no_errors(string path)
    {
        await using var server = await Sites.StartDeskAsync();
        var answer = (await server.SendAsync($"GET {path}")).Is(400);
        Assert.Equal(("application/problem+json", "from"), (answer.Headers["Content-Type"], answer.ErrorKeys.Single()));
    }

    [Fact]
    public async Task Hooks_model_goes_in_the_declared_media_type_unless_another_is_named()
    {
        var error = new Error { Code = "no", Message = "No." };
        await using var server = await Sites.StartDeskAsync(configure: options =>
        {
            options.OnDenied = denial => denial.Json(error);
            options.OnRefusal = refusal => refusal.Json(error, 422, "application/json");
        });
        Assert.Equal(Declared, (await server.SendAsync("PUT /desk/notes/1")).Is(401, "No.").Headers["Content-Type"]);
        Assert.Equal("application/json", (await server.SendAsync("PUT /desk/notes/1", null, "X-Key: user")).Is(422).Headers["Content-Type"]);
    }

    [Fact]
    public async Task Missing_handler_is_reported_at_start_up_and_the_rest_of_the_app_serves()
    {
        await using var server = await Sites.StartDeskAsync(services => services.RemoveAll<IDeskApi>());
        Assert.Contains("No IDeskApi is registered", Assert.Single(server.Errors).Message, StringComparison.Ordinal);
        (await server.SendAsync("GET /open")).Is(200);
    }
}
