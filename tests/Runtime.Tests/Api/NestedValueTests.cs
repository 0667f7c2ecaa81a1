using System.Text.Json;
using MultipartGen.Tests.Nested;
using MultipartGen.Tests.Swagger2;

namespace MultipartGen.Tests;

/// <summary>OpenAPI's styles say nothing of nested values, but specs have them.</summary>
public sealed class NestedValueTests : IAsyncLifetime
{
    const string Several = """
        {
          "rows": [{"label": "a,b|c.d=ö", "count": 1}, {"label": "e"}],
          "grid": [[1, 2], [3]],
          "tree": {"root": {"label": "f,g", "count": 2}, "tags": ["h,i", "j"]},
          "mixed": [4, {"label": "k", "count": 5}],
          "loose": [{"l": "m", "n": "o"}, {"p": "q"}],
          "either": [{"label": "r"}, {"label": "s"}]
        }
        """;

    const string Single = """
        {
          "rows": [{"label": "a"}],
          "grid": [[1]],
          "tree": {"tags": ["b"]},
          "mixed": [2],
          "loose": [{"c": "d"}],
          "either": true
        }
        """;

    Server server;

    public static IEnumerable<object[]> Cases =>
        from method in typeof(INestedApi).GetMethods()
        from several in (bool[])[true, false]
        select new object[] { method.Name, several };

    public async Task InitializeAsync() =>
        server = await Server.StartAsync(app =>
        {
            app.MapNestedApi();
            app.MapSwagger2Api();
        });

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Theory]
    [MemberData(nameof(Cases))]
    public Task Nested_values_arrive_whole_in_every_style(string operation, bool several)
    {
        var values = JsonSerializer.Deserialize<All>(several ? Several : Single);
        var request = Activator.CreateInstance(typeof(INestedApi).GetMethod(operation).GetParameters()[0].ParameterType);
        foreach (var property in request.GetType().GetProperties())
            property.SetValue(request, property.Name == "Body" ? values : typeof(All).GetProperty(property.Name).GetValue(values));
        return Seen.ArrivesAsync(new NestedClient(server.Http), request);
    }

    [Theory]
    [InlineData("""[["a", "b"], ["c"]]""", "?piped=a%2Cb%7Cc&repeated=a,b&repeated=c")]
    [InlineData("""[["a"], []]""", "?piped=%5B%5B%22a%22%5D%2C%5B%5D%5D&repeated=%5B%5B%22a%22%5D%2C%5B%5D%5D")]
    public async Task Swagger_arrays_are_joined_level_by_level_unless_one_is_empty(string json, string query)
    {
        var grid = JsonSerializer.Deserialize<string[][]>(json);
        var request = new PlotRequest
        {
            Piped = grid,
            Repeated = grid,
            Spaced =
            [
                [1, 2],
                [3],
            ],
            Blobs = ["a", "b"],
            Body = new() { Posted = grid },
        };
        await Seen.ArrivesAsync(new Swagger2Client(server.Http), request);

        var recorder = new Recorder();
        await Assert.ThrowsAsync<ApiException>(() =>
            new Swagger2Client(new(recorder) { BaseAddress = server.Http.BaseAddress }).PlotAsync(request)
        );
        Assert.Equal(query, recorder.Request.RequestUri.Query);
    }

    [Fact]
    public async Task Cookie_style_escapes_nothing_and_cannot_add_a_cookie()
    {
        var client = new NestedClient(server.Http);
        await Seen.ArrivesAsync(client, Tagged("50%25 a"));
        await Assert.ThrowsAsync<ArgumentException>(() => client.RawCookieAsync(Tagged("a; admin=1")));
        await Assert.ThrowsAsync<ArgumentException>(() => client.RawCookieAsync(Tagged("a\nadmin=1")));

        static RawCookieRequest Tagged(string tag) =>
            new()
            {
                Rows = [],
                Grid = [],
                Mixed = [],
                Loose = [],
                Either = new Either.Boolean(true),
                Tree = new() { Tags = [tag] },
            };
    }
}
