using System.Security.Cryptography;
using MultipartGen;

namespace Load;

/// <summary>Hashes each upload, and commits it when its stream ends.</summary>
sealed class Store(Watch watch) : IStoreApi
{
    public async Task<BufferedResponse> BufferedAsync(BufferedRequest request, CancellationToken cancellationToken) =>
        new BufferedResponse.Ok(await KeepAsync(request.Body.Label, request.Body.File, cancellationToken));

    public async Task<StreamedResponse> StreamedAsync(StreamedRequest request, CancellationToken cancellationToken) =>
        new StreamedResponse.Ok(await KeepAsync(request.Body.Label, request.Body.File, cancellationToken));

    async Task<Receipt> KeepAsync(string label, FilePart file, CancellationToken cancellationToken)
    {
        watch.Files.Add(new(file));
        await using var content = file.OpenRead();
        var hash = await SHA256.HashDataAsync(content, cancellationToken);
        watch.Committed.Add(label);
        return new()
        {
            Label = label,
            FileName = file.FileName!,
            Sha256 = Convert.ToHexString(hash),
        };
    }
}
