using MultipartGen;

namespace Petstore;

/// <summary>The operations of petstore.yaml. Every request is typed and checked before it gets here.</summary>
sealed class PetstoreHandler(Catalog catalog, IFileStore store, ILogger<PetstoreHandler> logger) : IPetstoreApi
{
    public async Task<ListPetsResponse> ListPetsAsync(ListPetsRequest request, CancellationToken cancellationToken) =>
        new ListPetsResponse.Ok(await catalog.ListPetsAsync());

    public async Task<AddPetResponse> AddPetAsync(AddPetRequest request, CancellationToken cancellationToken) =>
        new AddPetResponse.Created(await catalog.AddPetAsync(request.Body.Name));

    public async Task<UploadPhotoResponse> UploadPhotoAsync(UploadPhotoRequest request, CancellationToken cancellationToken)
    {
        if (!await catalog.HasPetAsync(request.PetId))
            return new UploadPhotoResponse.NotFound();

        var form = request.Body;
        var photo = await StoreAsync(form.Photo, cancellationToken);
        photo = photo with { Favorite = form.Favorite, Rating = form.Rating, Mood = form.Mood, Details = form.Details };
        await catalog.AddUploadsAsync(request.PetId, [photo]);
        return new UploadPhotoResponse.Created(photo);
    }

    public async Task<UploadVideoResponse> UploadVideoAsync(UploadVideoRequest request, CancellationToken cancellationToken)
    {
        if (!await catalog.HasPetAsync(request.PetId))
            return new UploadVideoResponse.NotFound();

        // The video is still on its way. Reading it ends only if the whole request turns out valid, and throws otherwise.
        var video = await StoreAsync(request.Body.Video, cancellationToken) with { Details = request.Body.Details };
        await catalog.AddUploadsAsync(request.PetId, [video]);
        return new UploadVideoResponse.Created(video);
    }

    public async Task<UploadAlbumResponse> UploadAlbumAsync(UploadAlbumRequest request, CancellationToken cancellationToken)
    {
        if (!await catalog.HasPetAsync(request.PetId))
            return new UploadAlbumResponse.NotFound();

        List<Upload> photos = [];
        try
        {
            await foreach (var file in request.Body.Files.WithCancellation(cancellationToken))
                photos.Add(await StoreAsync(file, cancellationToken) with { Mood = request.Body.Mood });
        }
        catch
        {
            await Task.WhenAll(photos.Select(TakeBackAsync));
            throw;
        }

        // The loop ends only if the whole request was valid, so this is the place to commit.
        // A commit that throws may still have been made, so from here on the files stay.
        await catalog.AddUploadsAsync(request.PetId, photos);
        return new UploadAlbumResponse.Created(photos);
    }

    public async Task<ListUploadsResponse> ListUploadsAsync(ListUploadsRequest request, CancellationToken cancellationToken) =>
        await catalog.HasPetAsync(request.PetId)
            ? new ListUploadsResponse.Ok(await catalog.ListUploadsAsync(request.PetId))
            : new ListUploadsResponse.NotFound();

    public async Task<DownloadResponse> DownloadAsync(DownloadRequest request, CancellationToken cancellationToken) =>
        await catalog.FindUploadAsync(request.Id) is { } upload
            ? new DownloadResponse.Ok(await store.OpenAsync(upload, cancellationToken))
            : new DownloadResponse.NotFound();

    async Task<Upload> StoreAsync(FilePart file, CancellationToken cancellationToken)
    {
        var upload = new Upload { Id = Guid.CreateVersion7(), FileName = file.FileName, ContentType = file.ContentType };
        await store.SaveAsync(upload, file, cancellationToken);
        return upload;
    }

    /// <summary>Never throws, so that the caller hears of the first error.</summary>
    async Task TakeBackAsync(Upload upload)
    {
        try
        {
            await store.DeleteAsync(upload);
        }
        catch (Exception exception)
        {
            logger.CleanUpFailed(exception, upload.Id.ToString());
        }
    }
}
