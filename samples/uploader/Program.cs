using MultipartGen;
using Petstore;
using Uploader;

long petId = 1;
if (args.Length is not (1 or 2) || (args.Length == 2 && !long.TryParse(args[1], out petId)))
    return Fail("usage: uploader PHOTO-OR-VIDEO [PET-ID]");

var server = new Uri(Environment.GetEnvironmentVariable("PETSTORE_URL") ?? "http://localhost:5080");
var key = Environment.GetEnvironmentVariable("PETSTORE_KEY") ?? "dev-key";

// HttpClient's default of 100 seconds is too short for a large video.
using var http = new HttpClient { BaseAddress = server, Timeout = TimeSpan.FromHours(1) };
// With this, a refusal comes before the file is sent.
http.DefaultRequestHeaders.ExpectContinue = true;
var petstore = new PetstoreClient(http, new() { ApiKey = Credential.FromToken(key) }).With(new() { UploadProgress = new ProgressBar() });

try
{
    var file = FilePart.FromPath(args[0]);
    var upload = file.ContentType.StartsWith("video/", StringComparison.Ordinal)
        ? (await petstore.UploadVideoAsync(new() { PetId = petId, Body = new() { Video = file } }) as UploadVideoResponse.Created)?.Body
        : (await petstore.UploadPhotoAsync(new() { PetId = petId, Body = new() { Photo = file } }) as UploadPhotoResponse.Created)?.Body;
    if (upload is null)
        return Fail($"There is no pet {petId}.");

    Console.WriteLine(new Uri(server, $"uploads/{upload.Id}"));
    return 0;
}
catch (ApiException exception)
{
    return Fail($"The petstore answered {exception.StatusCode}: {exception.BodyStart}");
}
catch (Exception exception) when (exception is HttpRequestException or IOException)
{
    return Fail(exception.Message);
}

static int Fail(string message)
{
    Console.Error.WriteLine(message);
    return 1;
}
