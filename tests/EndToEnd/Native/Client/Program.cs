// usage: NativeClient SERVER FILE
using MultipartGen;
using Studio;

using var http = new HttpClient { BaseAddress = new Uri(args[0]) };
var response = await new StudioClient(http).AddRecordingAsync(new()
{
    Body = new()
    {
        Audio = FilePart.FromPath(args[1]),
        Live = true,
        Tags = ["folk", "über"],
        Source = new Tape { Speed = 7.5 },
        Credits = new() { Year = 1971, Band = "Salt & Slate" },
    },
});

var receipt = ((AddRecordingResponse.Created)response).Body;
Console.WriteLine($"{receipt.Summary}\n{receipt.Audio?.Name}\n{receipt.Audio?.Sha256}");
