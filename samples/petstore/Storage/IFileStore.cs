using MultipartGen;

namespace Petstore;

/// <summary>Holds the bytes of uploads, under their ids.</summary>
interface IFileStore
{
    /// <summary>Stores the whole file, or nothing.</summary>
    Task SaveAsync(Upload upload, FilePart file, CancellationToken cancellationToken);

    Task<FilePart> OpenAsync(Upload upload, CancellationToken cancellationToken);

    Task DeleteAsync(Upload upload);
}
