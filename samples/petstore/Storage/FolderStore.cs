using MultipartGen;

namespace Petstore;

sealed class FolderStore(string path) : IFileStore
{
    readonly string folder = Directory.CreateDirectory(path).FullName;

    public Task SaveAsync(Upload upload, FilePart file, CancellationToken cancellationToken) =>
        file.SaveAsync(PathOf(upload), cancellationToken);

    public Task<FilePart> OpenAsync(Upload upload, CancellationToken cancellationToken)
    {
        var content = File.OpenRead(PathOf(upload));
        return Task.FromResult(FilePart.FromStream(content, upload.FileName, upload.ContentType).Owning(content));
    }

    public Task DeleteAsync(Upload upload)
    {
        File.Delete(PathOf(upload));
        return Task.CompletedTask;
    }

    string PathOf(Upload upload) => Path.Combine(folder, upload.Id.ToString());
}
