using System.Security.Cryptography;
using MultipartGen;

namespace Studio;

/// <summary>Answers with what it was given.</summary>
sealed class StudioHandler : IStudioApi
{
    public async Task<TranscribeResponse> TranscribeAsync(TranscribeRequest request, CancellationToken cancellationToken) => new TranscribeResponse.Ok(new()
    {
        File = await DigestAsync(request.Body.File, cancellationToken),
        Model = request.Body.Model,
        Temperature = request.Body.Temperature,
        Granularities = request.Body.TimestampGranularities,
    });

    public async Task<AddRecordingResponse> AddRecordingAsync(AddRecordingRequest request, CancellationToken cancellationToken)
    {
        var form = request.Body;
        var source = form.Source is Source.Tape tape ? $"tape at {tape.Value.Speed}" : "microphone";
        var delivery = form.Audio.Length is null ? "streamed" : "buffered";
        return new AddRecordingResponse.Created(new()
        {
            Summary = $"{form.Credits.Band}, {form.Credits.Year}, {source}, {string.Join('+', form.Tags)}, live: {form.Live}, {delivery}",
            Audio = await DigestAsync(form.Audio, cancellationToken),
        });
    }

    static async Task<Digest> DigestAsync(FilePart file, CancellationToken cancellationToken)
    {
        await using var content = file.OpenRead();
        return new() { Name = file.FileName!, Sha256 = Convert.ToHexStringLower(await SHA256.HashDataAsync(content, cancellationToken)) };
    }
}
