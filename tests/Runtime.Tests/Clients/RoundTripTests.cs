using CsCheck;
using MultipartGen.Tests.Shapes;

namespace MultipartGen.Tests;

/// <summary>What the client sends is what the handler sees.</summary>
public sealed class RoundTripTests : IAsyncLifetime
{
    const int Samples = 150;

    static readonly Gen<string> Text = Gen.OneOfConst(
            "a",
            "Zoë",
            "😀",
            " ",
            "\r\n",
            "\n",
            "\"",
            "\\",
            ",",
            "|",
            "&",
            "=",
            "+",
            "%",
            "%41",
            ";",
            "[",
            "]",
            "{",
            "}",
            ".",
            "<",
            "null",
            "true",
            "1",
            "--"
        )
        .Array[0, 4]
        .Select(pieces => string.Concat(pieces));

    static readonly Gen<Mood> Moods = Gen.Enum<Mood>();
    static readonly Gen<Place> Places = Gen.Select(Text, Gen.Long.Nullable(), (city, zip) => new Place { City = city, Zip = zip });
    static readonly Gen<byte[]> Bytes = Gen.Select(Gen.OneOfConst(0, 1, 100, 5000, 70_000), Gen.Int, Body.Noise);
    static readonly Gen<FilePart> Files = Gen.Select(
        Bytes,
        Text,
        Gen.OneOfConst(null, "image/png", "text/plain; charset=utf-16"),
        (bytes, name, type) => FilePart.FromBytes(bytes, name + "a.gif", type)
    );
    static readonly Gen<FilePart> Images = Bytes.Select(bytes => FilePart.FromBytes(bytes, "a.png"));

    static readonly Gen<Plain> Plains = Draw(draw => new Plain
    {
        Text = draw.Maybe(Text),
        Flag = draw.One(Gen.Bool.Nullable()),
        Small = draw.One(Gen.Int.Nullable()),
        Large = draw.One(Gen.Long.Nullable()),
        Single = draw.One(Gen.Float.Where(float.IsFinite).Nullable()),
        Ratio = draw.One(Gen.Double.Where(double.IsFinite).Nullable()),
        Price = draw.One(Gen.Decimal.Nullable()),
        Owner = draw.One(Gen.Guid.Nullable()),
        Day = draw.One(Gen.DateOnly.Nullable()),
        At = draw.One(Gen.DateTimeOffset.Nullable()),
        Seal = draw.Maybe(Gen.Byte.Array[1, 20]),
        Mood = draw.One(Moods.Nullable()),
        Parent = draw.One(Gen.Bool) ? new Optional<long?>(draw.One(Gen.Long.Nullable(0.5))) : default,
        Tags = draw.Some(Text),
        Ids = draw.Some(Gen.Long),
        Moods = draw.Some(Moods),
        Piped = draw.Some(Gen.Long),
        Grid = draw.Some(Gen.Long.Array[0, 3]),
        Deep = draw.Maybe(
            Text.Select(label => new Tree
            {
                Label = label,
                Child = new() { Size = label.Length },
            })
        ),
        Places = draw.Some(Places),
    });

    static readonly Gen<Everything> Everythings = Draw(draw =>
        draw.One(Plains) is var plain
            ? new Everything
            {
                Text = plain.Text,
                Flag = plain.Flag,
                Small = plain.Small,
                Large = plain.Large,
                Single = plain.Single,
                Ratio = plain.Ratio,
                Price = plain.Price,
                Owner = plain.Owner,
                Day = plain.Day,
                At = plain.At,
                Seal = plain.Seal,
                Mood = plain.Mood,
                Parent = plain.Parent,
                Tags = plain.Tags,
                Ids = plain.Ids,
                Moods = plain.Moods,
                Piped = plain.Piped,
                Grid = plain.Grid,
                Deep = plain.Deep,
                Places = plain.Places,
                Nickname = draw.One(Gen.Bool) ? new Optional<string>(draw.Maybe(Text)) : default,
                Aliases = draw.One(Gen.Bool) ? new Optional<IReadOnlyList<string>>(draw.Some(Gen.OneOfConst("null", "a"))) : default,
                Amount = draw.Maybe(
                    Gen.OneOf(
                        Gen.Long.Select(Amount (number) => new Amount.Integer(number)),
                        Text.Select(Amount (text) => new Amount.String(text))
                    )
                ),
                Place = draw.Maybe(Places),
                Note = draw.Maybe(Places),
                Counts = draw.Some(Text)?.Distinct().ToDictionary(key => key, key => (long)key.Length),
                File = draw.Maybe(Files),
                Avatar = draw.One(Gen.Bool) ? new Optional<FilePart>(draw.Maybe(Files)) : default,
                Photos = draw.Some(Files),
                Pages = draw.Some(Gen.Select(Text, Files, (caption, scan) => new Page { Caption = caption, Scan = scan })),
            }
            : null
    );

    static readonly Dictionary<string, Gen<object>> Requests = new()
    {
        ["multipart"] = Everythings.Select(object (body) => new EverythingRequest { Body = body }),
        ["URL-encoded"] = Plains.Select(object (body) => new EncodedRequest { Body = body }),
        ["oneOf"] = Draw(
            object (draw) =>
                new ChoiceRequest
                {
                    Body = draw.One(Gen.Bool)
                        ? new Linked { Url = draw.One(Text), Content = draw.Maybe(Text) }
                        : (Source)new Attached { File = draw.One(Files), Content = draw.Maybe(Files) },
                }
        ),
        ["optional"] = Draw(object (draw) => new OptionalRequest { Body = draw.Maybe(Places) }),
        ["picked names"] = Draw(
            object (draw) =>
                new LabelsRequest
                {
                    Body = new()
                    {
                        AdditionalProperties = draw.One(Text.Array[0, 4]).Distinct().ToDictionary(key => key, _ => draw.One(Text)),
                    },
                }
        ),
        ["untyped"] = Draw(
            object (draw) => new UntypedRequest { Body = [.. draw.One(Files.Array[0, 3]).Select(file => file.WithName(draw.One(Text)))] }
        ),
        ["own decoder"] = Draw(
            object (draw) =>
                new OwnDecoderRequest { Body = PartReader.FromParts(draw.One(Files.Array[0, 3]).Select(file => file.WithName("a"))) }
        ),
        ["related"] = Draw(
            object (draw) =>
                new RelatedRequest
                {
                    Body = new() { Metadata = draw.One(Places), Media = FilePart.FromBytes(draw.One(Bytes), null, "image/png") },
                }
        ),
        ["prefixItems"] = Draw(
            object (draw) =>
                new MixedRequest
                {
                    Body = new()
                    {
                        Item1 = draw.One(Places),
                        Item2 = draw.One(Gen.Long),
                        Items = draw.Some(Images),
                    },
                }
        ),
        ["itemSchema"] = Draw(object (draw) => new PlacesRequest { Body = draw.One(Places.Array[0, 3]) }),
        ["nested"] = Draw(
            object (draw) =>
                new NestedRequest
                {
                    Body = new() { Title = draw.Maybe(Text), Scans = draw.Some(Images) },
                }
        ),
        ["part headers"] = Draw(
            object (draw) => new SignedRequest { Body = new() { File = new(draw.One(Files)) { XRevision = draw.One(Gen.Long[1, 99]) } } }
        ),
        ["raw"] = Draw(
            object (draw) => new AnyBytesRequest { Body = FilePart.FromBytes(draw.One(Gen.Byte.Array[0, 8]), draw.One(Text) + "a.gif") }
        ),
        ["live file"] = Draw(
            object (draw) =>
                new LiveRequest
                {
                    Body = new() { Id = draw.One(Gen.Long), File = draw.Maybe(Files.Where(file => file.Length >= 2)) },
                }
        ),
        ["live files"] = Draw(
            object (draw) =>
                new FreeNamesRequest
                {
                    Body = new()
                    {
                        Label = draw.Maybe(Text),
                        Files = draw.One(Files.Array[0, 3]).Select((file, index) => file.WithName($"file{index}")).ToAsyncEnumerable(),
                    },
                }
        ),
    };

    Server server;

    public static TheoryData<string> Shapes => [.. Requests.Keys];

    public async Task InitializeAsync() => server = await Server.StartAsync(app => app.MapShapesApi());

    public async Task DisposeAsync() => await server.DisposeAsync();

    [Theory]
    [MemberData(nameof(Shapes))]
    public Task Form_arrives_as_it_was_sent(string shape) =>
        Requests[shape]
            .SampleSeededAsync(shape is "multipart" or "URL-encoded" ? Samples : Samples / 5, request =>
                Seen.ArrivesAsync(new ShapesClient(server.Http), request)
            );

    [Fact]
    public Task Content_length_equals_the_bytes_written() => Everythings.SampleSeededAsync(Samples, async body =>
        {
            using var content = FormContent.FromRequest(new EverythingRequest { Body = body });
            var promised = content.Headers.ContentLength;
            using var written = new MemoryStream();
            await content.CopyToAsync(written);
            Assert.Equal(written.Length, promised);
        });

    static Gen<T> Draw<T>(Func<Drawing, T> make) => Gen.ULong.Select(seed => make(new(new PCG(1, seed))));

    /// <summary>Draws the many members of one model, which is more than Gen.Select takes.</summary>
    sealed class Drawing(PCG random)
    {
        public T One<T>(Gen<T> generator) => generator.Generate(random, null, out _);

        public T Maybe<T>(Gen<T> generator)
            where T : class => One(Gen.Int[0, 2]) == 0 ? null : One(generator);

        // A form cannot tell an empty optional array from none.
        public T[] Some<T>(Gen<T> generator) => Maybe(generator.Array[1, 3]);
    }
}
