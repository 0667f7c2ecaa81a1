using System.Text.Json;
using MyApp.Tagged;
using MyApp.Zoo;

namespace Manual;

/// <summary>
/// Uses every kind of generated name. It is compiled and never run.
/// A change that makes this file need an edit breaks users' code too.
/// </summary>
static class GeneratedNames
{
    public static IEndpointConventionBuilder[] Servers(WebApplication app) =>
        [
            app.MapZooApi(),
            app.MapZooApi(configure: (ApiOptions options) => { }),
            app.MapZooWebhooks(),
            app.MapZooCallbacks(),
            app.MapZooSpec("/openapi.yaml"),
            app.MapTaggedApi(),
        ];

    public static string Spec => ZooSpec.Text;

    public static Task[] Callers(HttpClient http, Uri address, GetAnimalRequest request)
    {
        var zoo = Is<IZooApi>(new ZooClient(http, new ZooClientOptions { ApiKey = Credential.FromToken("key") }).With(new CallOptions()));
        var webhooks = Is<IZooWebhooks>(new ZooWebhookSender(http).To(address));
        var callbacks = Is<IZooCallbacks>(new ZooCallbackSender(http).To(address));
        var boxOffice = Is<ITaggedBoxOfficeApi>(new TaggedClient(http));
        return
        [
            Is<Task<GetAnimalResponse>>(zoo.GetAnimalAsync(request: request, cancellationToken: default)),
            Is<Task<DeleteAnimalsAnimalIdResponse>>(
                zoo.DeleteAnimalsAnimalIdAsync(new DeleteAnimalsAnimalIdRequest { AnimalId = Guid.Empty })
            ),
            Is<Task<FeedOperationResponse>>(zoo.FeedAsync(new FeedOperationRequest { Body = new FeedRequest() })),
            Is<Task<AnimalBornResponse>>(webhooks.AnimalBornAsync(new AnimalBornRequest { Body = new Lion { Kind = "Lion" } })),
            Is<Task<NoteReadResponse>>(callbacks.NoteReadAsync(new NoteReadRequest())),
            Is<Task<ListTicketsResponse>>(boxOffice.ListTicketsAsync(new ListTicketsRequest())),
        ];
    }

    public static void Parameters(GetAnimalRequest get, PutAnimalRequest put)
    {
        Is<Guid>(get.AnimalId);
        Is<GetAnimalView?>(get.View);
        Is<string?>(get.XTraceId);
        Is<int?>(get.PageSize);
        Is<string?>(get.Accept);
        Is<string?>(put.ContentType);
        Is<Animal>(put.Body);
        Is<string>(GetAnimalView.InFull.ToWireValue());
    }

    public static AddNoteRequestBody[] Bodies(Keeper keeper, Animal animal, FilePart file) =>
        [
            new AddNoteRequestBody.Json(value: keeper),
            new AddNoteRequestBody.Xml(animal),
            new AddNoteRequestBody.Multipart(new Scan { Page = file }),
            new AddNoteRequestBody.Form(new Cage()),
            new AddNoteRequestBody.Text("text"),
            new AddNoteRequestBody.Png(file),
        ];

    public static void Forms(FilePart file, PutPhotosBody streamed, AddPartsRequest untyped, ReadPartsRequest raw, AddBundleBody positional)
    {
        Is<FilePart>(new AddPhotoBody { Photo = new AddPhotoPhotoPart(file) { XRevision = 3 } }.Photo);
        Is<IAsyncEnumerable<FilePart>>(streamed.Files);
        Is<IReadOnlyList<FilePart>>(untyped.Body);
        Is<PartReader>(raw.Body);
        Is<Cage?>(positional.Item1);
        Is<string?>(positional.Item2);
        Is<IReadOnlyList<FilePart>?>(positional.Items);
    }

    public static GetAnimalResponse[] Cases(Animal animal) =>
        [
            new GetAnimalResponse.Ok(body: animal) { XRateLimit = 10 },
            new GetAnimalResponse.OkXml(animal),
            new GetAnimalResponse.OkCsv("a,b"),
            new GetAnimalResponse.NotFound(),
            new GetAnimalResponse.Status4XX(statusCode: 418, body: new GetAnimalStatus4XXBody { Reason = "tea" }),
            new GetAnimalResponse.Default(statusCode: 500, body: "failed"),
        ];

    public static void Downloads(AddPhotoResponse.Ok file, PutPhotosResponse.Ok sequence)
    {
        Is<IDisposable>(Is<AddPhotoResponse>(file));
        Is<FilePart>(file.Body);
        Is<IAsyncEnumerable<Cage>>(sequence.Body);
    }

    public static void Models(Keeper keeper, Cage cage, Lion lion)
    {
        Is<string>(keeper.FullName);
        Is<Optional<string?>>(keeper.Nickname);
        Is<DateOnly?>(keeper.Born);
        Is<DateTimeOffset?>(keeper.Seen);
        Is<byte[]?>(keeper.Badge);
        Is<decimal?>(keeper.Wage);
        Is<float?>(keeper.Height);
        Is<double?>(keeper.Weight);
        Is<JsonElement?>(keeper.Anything);
        Is<KeeperAddress?>(keeper.Address);
        Is<IReadOnlyList<KeeperShiftsItem>?>(keeper.Shifts);
        Is<IReadOnlyDictionary<string, KeeperKeysValue>?>(keeper.Keys);
        Is<string?>(keeper.Phone);
        Is<IReadOnlyDictionary<string, JsonElement>?>(keeper.AdditionalProperties);
        Is<IReadOnlyDictionary<string, string>?>(cage.AdditionalProperties);
        Is<Cage>(cage with { Size = CageSize.Large });
        Is<Animal>(lion);
    }

    public static Place[] Unions(Cage cage, JsonElement unknown) =>
        [
            cage,
            new Place.Cage(value: cage),
            new Place.String("yard"),
            new Place.Integer(7),
            new Place.Boolean(true),
            new Place.Array(["yard"]),
            new Place.Unrecognized(unknown),
        ];

    public static Amount Number => new Amount.Number(1.5);

    static T Is<T>(T value) => value;
}
