using MultipartGen.Tests.Flawed;

namespace MultipartGen.Tests;

public sealed class FlawedSpecTests : IAsyncLifetime
{
    Server server;

    FlawedClient Client => new(server.Http);

    public async Task InitializeAsync() => server = await Server.StartAsync(app => app.MapFlawedApi());

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Theory]
    [InlineData("application/json")]
    [InlineData("application/xml")]
    [InlineData("multipart/form-data")]
    public async Task Discriminator_is_sent_though_it_is_read_only(string type)
    {
        server.On<ParkRequest, ParkResponse>(request => new ParkResponse.Ok($"{((Bus)request.Body).Seats} seats"));
        var response = await Client.ParkAsync(
            new()
            {
                Body = new Bus { Seats = 40 },
                ContentType = type,
            }
        );
        Assert.Equal(new ParkResponse.Ok("40 seats"), response);
    }

    [Fact]
    public async Task Unset_member_that_is_required_one_way_and_nullable_goes_as_null()
    {
        server.On<PutTicketRequest, PutTicketResponse>(request => new PutTicketResponse.Ok(request.Body));
        Assert.Equal(new PutTicketResponse.Ok(new() { Id = null }), await Client.PutTicketAsync(new() { Body = new() }));
    }

    [Fact]
    public async Task Dot_in_a_placeholder_is_sent_before_the_value()
    {
        server.On<GetProjectRequest, GetProjectResponse>(request => new GetProjectResponse.Ok($"{request.Id} as {request.Format}"));
        Assert.Equal(new GetProjectResponse.Ok("7 as json"), await Client.GetProjectAsync(new() { Id = 7, Format = "json" }));
    }

    [Fact]
    public async Task Download_of_unknown_type_is_the_first_kind_of_file()
    {
        server.On<GetClipRequest, GetClipResponse>(_ => new GetClipResponse.OkVideo(FilePart.FromBytes("clip"u8.ToArray(), "a")));
        using var response = Assert.IsType<GetClipResponse.Ok>(await Client.GetClipAsync(new()));
        Assert.Equal((MediaTypes.OctetStream, "clip"), (response.Body.ContentType, await response.Body.ReadAllTextAsync()));
    }
}
