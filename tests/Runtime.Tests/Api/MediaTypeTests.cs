using System.Threading.Channels;
using MultipartGen.Tests.Shop;

namespace MultipartGen.Tests;

public sealed class MediaTypeTests : IAsyncLifetime
{
    static readonly Book Book = new()
    {
        Id = 1,
        Title = "<Zoë>\r\n",
        Authors = ["A", "B"],
        Tag = ["x"],
    };

    Server server;

    ShopClient Client => new(server.Http);

    public async Task InitializeAsync() => server = await Server.StartAsync(app => app.MapShopApi());

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Fact]
    public async Task Body_of_each_media_type_arrives()
    {
        var user = new User
        {
            Name = "Zoë & co",
            Password = "p",
            Level = 2,
        };
        await Seen.ArrivesAsync(Client, new PutUserRequest { Body = user });
        await Seen.ArrivesAsync(
            Client,
            new PatchUserRequest
            {
                Body = new() { Name = null, Age = 3 },
            }
        );
        await Seen.ArrivesAsync(Client, new AddBookRequest { Body = Book });
        await Seen.ArrivesAsync(Client, new AddNoteRequest { Body = new AddNoteRequestBody.Json(new() { Text = "a" }) });
        await Seen.ArrivesAsync(Client, new AddNoteRequest { Body = new AddNoteRequestBody.Text("Zoë") });
        await Seen.ArrivesAsync(
            Client,
            new AddNoteRequest { Body = new AddNoteRequestBody.Png(FilePart.FromBytes(Body.Noise(100), "a.png")) }
        );
        var form = (PutUserResponse.Ok)await Client.PutUserAsync(new() { Body = user, ContentType = "application/x-www-form-urlencoded" });
        Assert.Contains("urlencoded", form.Body, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Response_has_typed_headers_and_leaves_out_what_is_write_only()
    {
        var expires = new DateTimeOffset(2026, 3, 1, 9, 30, 0, TimeSpan.Zero);
        server.On<AddUserRequest, AddUserResponse>(request => new AddUserResponse.Created(request.Body with { Id = request.Body.Id ?? 7 })
        {
            Location = "/users/7",
            XLimits = [1, 2],
            Expires = expires,
        });
        var created = (AddUserResponse.Created)
            await Client.AddUserAsync(
                new()
                {
                    Body = new()
                    {
                        Id = 99,
                        Name = "a",
                        Password = "secret",
                    },
                }
            );
        await Seen.AssertSameAsync(
            new AddUserResponse.Created(
                new()
                {
                    Id = 7,
                    Name = "a",
                    Level = 1,
                }
            )
            {
                Location = "/users/7",
                XLimits = [1, 2],
                Expires = expires,
            },
            created
        );
        Assert.Equal(
            "Sun, 01 Mar 2026 09:30:00 GMT",
            (await server.SendAsync("POST /users", Body.Json("""{"name":"a","password":"p"}"""))).Headers["Expires"]
        );
    }

    [Fact]
    public async Task An_interim_status_is_an_error_and_leaves_no_caller_waiting()
    {
        server.On<AddUserRequest, AddUserResponse>(_ => new AddUserResponse.Default(102));
        var response = await Client.AddUserAsync(
            new()
            {
                Body = new() { Name = "a", Password = "p" },
            }
        );
        Assert.Equal(new AddUserResponse.Default(500), response);
        Assert.Contains("cannot end a request", Assert.Single(server.Errors).Exception.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Ranges_and_the_default_carry_their_status()
    {
        server.On<AddUserRequest, AddUserResponse>(request =>
            request.Body.Name == "default"
                ? new AddUserResponse.Default(503)
                : new AddUserResponse.Status4XX((int)request.Body.Level, new() { Message = "no" })
        );
        Assert.Equal(new AddUserResponse.Default(503), await AddAsync("default", 0));
        await Seen.AssertSameAsync(new AddUserResponse.Status4XX(409, new() { Message = "no" }), await AddAsync("a", 409));
        Assert.Equal(new AddUserResponse.Default(500), await AddAsync("a", 200));
        Assert.Contains("outside the range", Assert.Single(server.Errors).Exception.Message, StringComparison.Ordinal);

        Task<AddUserResponse> AddAsync(string name, int level) =>
            Client.AddUserAsync(
                new()
                {
                    Body = new()
                    {
                        Name = name,
                        Password = "p",
                        Level = level,
                    },
                }
            );
    }

    [Theory]
    [InlineData("*/*", "application/json")]
    [InlineData("text/*", "text/html")]
    [InlineData("application/json;q=0.5, application/xml", "application/xml")]
    [InlineData("*/*, application/json;q=0", "application/xml")]
    [InlineData("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "text/html")]
    [InlineData("image/png", "none")]
    public async Task Handler_learns_which_type_Accept_prefers(string accept, string preferred)
    {
        server.On<GetBookRequest, GetBookResponse>(request => new GetBookResponse.OkHtml(request.Accept ?? "none"));
        var answer = await server.SendAsync("GET /books", null, $"Accept: {accept}");
        Assert.Equal(
            (preferred, "text/html; charset=utf-8", "Accept"),
            (answer.Text, answer.Headers["Content-Type"], answer.Headers["Vary"])
        );
    }

    [Fact]
    public async Task Client_gets_the_case_of_the_type_that_it_asked_for()
    {
        server.On<GetBookRequest, GetBookResponse>(request =>
            request.Accept == "application/xml" ? new GetBookResponse.OkXml(Book) : new GetBookResponse.Ok(Book)
        );
        await Seen.AssertSameAsync(new GetBookResponse.Ok(Book), await Client.GetBookAsync(new()));
        await Seen.AssertSameAsync(new GetBookResponse.OkXml(Book), await Client.GetBookAsync(new() { Accept = "application/xml" }));
        Assert.Equal(
            "<b:book id=\"1\" xmlns:b=\"urn:books\"><Title>&lt;Zoë&gt;&#xD;\n</Title><authors><author>A</author><author>B</author></authors><tag>x</tag></b:book>",
            (await server.SendAsync("GET /books", null, "Accept: application/xml")).Text
        );
    }

    [Fact]
    public async Task Each_event_is_flushed_and_a_listener_that_leaves_is_no_error()
    {
        var events = Channel.CreateUnbounded<Notice>();
        server.On<WatchRequest, WatchResponse>(_ => new WatchResponse.Ok(events.Reader.ReadAllAsync()));
        using (var response = (WatchResponse.Ok)await new ShopClient(server.Http2).WatchAsync(new()).Soon())
        {
            await using var received = response.Body.GetAsyncEnumerator();
            foreach (
                var notice in new Notice[]
                {
                    new()
                    {
                        Data = " two\nlines",
                        Event = "a",
                        Id = "1",
                        Retry = 5,
                    },
                    new() { Data = "" },
                }
            )
            {
                events.Writer.TryWrite(notice);
                Assert.True(await received.MoveNextAsync().AsTask().Soon());
                await Seen.AssertSameAsync(notice, received.Current);
            }
        }

        await server.FinishedAsync();
        Assert.Empty(server.Errors);
    }

    [Fact]
    public async Task Events_of_another_server_are_read_as_browsers_read_them()
    {
        await using var other = await Server.StartAsync(app =>
            app.Run(context =>
                context.Response.WriteAsync("\uFEFF: hi\r\rdata:a\r\ndata\r\nother: x\r\n\r\nevent: e\n\ndata: b\n\ndata: cut")
            )
        );
        using var response = (WatchResponse.Ok)await new ShopClient(other.Http).WatchAsync(new());
        Assert.Equal([("a\n", null), ("b", (string)null)], await response.Body.Select(notice => (notice.Data, notice.Event)).ToListAsync());
    }

    [Fact]
    public async Task Json_lines_go_both_ways()
    {
        Filter[] lines = [new() { Text = "a\nb" }, new() { Text = "ö", Ids = [1] }];
        server.On<EchoLinesRequest, EchoLinesResponse>(request => new EchoLinesResponse.Ok(request.Body));
        using var response = (EchoLinesResponse.Ok)await Client.EchoLinesAsync(new() { Body = lines.ToAsyncEnumerable() });
        await Seen.AssertSameAsync(lines, response.Body);
    }

    [Fact]
    public async Task Fault_after_the_response_has_begun_breaks_it_off()
    {
        server.On<EchoLinesRequest, EchoLinesResponse>(request => new EchoLinesResponse.Ok(request.Body));
        await Assert.ThrowsAsync<HttpRequestException>(() =>
            server.Http.PostAsync("/lines", Body.Text("{\"text\":\"a\"}\n{}\n", "application/jsonl").ToContent())
        );
        Assert.Empty(server.Errors);
    }
}
