using System.Net;
using MultipartGen.Tests.Desk;

namespace MultipartGen.Tests;

public sealed class OutcomeTests
{
    static readonly Note Note = new() { Title = "t" };
    static readonly Error Gone = new() { Code = "gone", Message = "It is gone." };

    [Fact]
    public void Response_has_its_status_whether_the_case_fixes_it_or_not()
    {
        IApiResponse[] responses = [new PutNoteResponse.Created(Note), new PutNoteResponse.Status4XX(418, Gone), new CountResponse.Default(200, 7)];
        Assert.Equal([(201, true), (418, false), (200, true)], responses.Select(response => (response.StatusCode, response.IsSuccess)));
    }

    [Fact]
    public void OrThrow_gives_the_body_that_successes_share_or_else_the_response()
    {
        Note note = new PutNoteResponse.Created(Note).OrThrow();
        long count = new CountResponse.Default(200, 7).OrThrow();
        DeleteNoteResponse deleted = new DeleteNoteResponse.NoContent().OrThrow();
        Assert.Equal((Note, 7, 204), (note, count, deleted.StatusCode));
    }

    [Fact]
    public void OrThrow_throws_for_every_other_case()
    {
        Assert.Equal(HttpStatusCode.Conflict, Assert.Throws<ApiException>(new DeleteNoteResponse.Conflict().OrThrow).StatusCode);
        Assert.Throws<ApiException>(() => new CountResponse.Default(500, 7).OrThrow());
        // The default case has an error's type, whatever its status.
        Assert.Throws<ApiException>(new GetNoteResponse.Default(202, Gone).OrThrow);
    }

    [Fact]
    public async Task Shared_error_is_handled_in_one_place_with_what_came_with_it()
    {
        await using var server = await Sites.StartDeskAsync();
        server.On<GetNoteRequest, GetNoteResponse>(_ => new GetNoteResponse.NotFound(Gone));
        server.On<PutNoteRequest, PutNoteResponse>(_ => new PutNoteResponse.Status4XX(410, Gone));
        var client = DeskClient.Create(new(server.Http.BaseAddress, "desk"), new() { Key = Credential.FromToken("user") });
#pragma warning disable CS0618
        var missing = await client.GetNoteAsync(new() { Id = 1, XTone = GetNoteXTone.Soft });
#pragma warning restore CS0618
        var refused = await client.PutNoteAsync(new() { Id = 1, Body = Note });
        foreach (var exception in new[] { Assert.Throws<ApiException>(missing.OrThrow), Assert.Throws<ApiException>(refused.OrThrow) })
        {
            Assert.True(exception.Response.TryGetError(out Error error));
            Assert.Equal((Gone, "application/vnd.desk+json"), (error, exception.Headers["Content-Type"]));
            Assert.Contains("gone", exception.BodyStart, StringComparison.Ordinal);
        }

        Assert.False(new PutNoteResponse.Ok(Note).TryGetError(out Note _));
    }

    [Fact]
    public async Task Registered_client_has_its_options_and_keeps_its_key_from_another_origin()
    {
        await using var other = await Sites.StartDeskAsync();
        await using var home = await Sites.StartDeskAsync(use: app =>
            app.Map("/moved/notes/1", () => Results.Redirect($"{other.Http.BaseAddress}desk/notes/1", preserveMethod: true))
        );
        home.On<PutNoteRequest, PutNoteResponse>(request => new PutNoteResponse.Ok(request.Body));
        Assert.Equal(200, await PutAsync("desk"));
        Assert.Equal(401, await PutAsync("moved"));

        async Task<int> PutAsync(string path)
        {
            var services = new ServiceCollection();
            services
                .AddDeskClient(options => options.Key = Credential.FromToken("user"))
                .ConfigureHttpClient(http => http.BaseAddress = new(home.Http.BaseAddress, path));
            await using var provider = services.BuildServiceProvider();
            return (await provider.GetRequiredService<IDeskApi>().PutNoteAsync(new() { Id = 1, Body = Note })).StatusCode;
        }
    }
}
