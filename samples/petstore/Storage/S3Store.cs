using Amazon.S3;
using MultipartGen;

namespace Petstore;

/// <summary>A bucket of Amazon S3, or of a compatible store.</summary>
sealed class S3Store(IAmazonS3 s3, string bucket, ILogger<S3Store> logger) : IFileStore
{
    public async Task SaveAsync(Upload upload, FilePart file, CancellationToken cancellationToken)
    {
        var writer = new S3Writer(s3, bucket, KeyOf(upload), upload.ContentType);
        await using var content = file.OpenRead();
        try
        {
            await writer.WriteAsync(content, cancellationToken);
        }
        catch
        {
            await UndoAsync(writer, upload);
            throw;
        }
    }

    public async Task<FilePart> OpenAsync(Upload upload, CancellationToken cancellationToken)
    {
        var stored = await s3.GetObjectAsync(bucket, KeyOf(upload), cancellationToken);
        return FilePart.FromStream(stored.ResponseStream, upload.FileName, upload.ContentType, stored.ContentLength).Owning(stored);
    }

    public Task DeleteAsync(Upload upload) => s3.DeleteObjectAsync(bucket, KeyOf(upload));

    /// <summary>Never throws, so that the caller hears of the first error. The sweeper gets the parts that this leaves.</summary>
    async Task UndoAsync(S3Writer writer, Upload upload)
    {
        try
        {
            await writer.UndoAsync();
        }
        catch (Exception exception)
        {
            logger.CleanUpFailed(exception, KeyOf(upload));
        }
    }

    static string KeyOf(Upload upload) => upload.Id.ToString();
}
