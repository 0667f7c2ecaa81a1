using MultipartGen.Tests.Events;

namespace MultipartGen.Tests;

public sealed class EndMarkerTests
{
    [Theory]
    [InlineData("a b [DONE]", "a b")]
    [InlineData("a [DONE] b", "a [DONE] b")]
    [InlineData("[DONE] [DONE]", "[DONE]")]
    public async Task Marker_is_no_string_where_it_ends_the_stream(string sent, string read)
    {
        await using var server = await StreamingAsync(sent);
        using var response = (WordsResponse.Ok)await new EventsClient(server.Http).WordsAsync(new());
        Assert.Equal(read.Split(' '), await response.Body.ToListAsync());
    }

    [Fact]
    public async Task Marker_is_no_number()
    {
        await using var server = await StreamingAsync("1 2 [DONE]");
        var client = new EventsClient(server.Http);
        using var numbers = (NumbersResponse.Ok)await client.NumbersAsync(new());
        Assert.Equal([1, 2], await numbers.Body.ToListAsync());
        using var ticks = (TicksResponse.Ok)await client.TicksAsync(new());
        Assert.Equal([1, 2], await ticks.Body.Select(tick => tick.Data).ToListAsync());
    }

    static Task<Server> StreamingAsync(string words) =>
        Server.StartAsync(app =>
            app.MapGet("/{path}", () => Results.Text(string.Concat(words.Split(' ').Select(word => $"data: {word}\n\n")), "text/event-stream"))
        );
}
