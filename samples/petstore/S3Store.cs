using Amazon.Runtime;
using Amazon.S3;
using Amazon.S3.Transfer;
using MultipartGen;

namespace Petstore;

/// <summary>A bucket of Amazon S3, or of a compatible store at <paramref name="serviceUrl"/>. The AWS SDK finds the credentials.</summary>
sealed class S3Store(string bucket, string? serviceUrl) : IFileStore, IDisposable
{
    readonly AmazonS3Client s3 = serviceUrl is null ? new() : new(new AmazonS3Config
    {
        ServiceURL = serviceUrl,
        ForcePathStyle = true,
        // Not every compatible store reads the checksum trailers that the SDK adds by default.
        RequestChecksumCalculation = RequestChecksumCalculation.WHEN_REQUIRED,
    });

    public async Task SaveAsync(Upload upload, FilePart file, CancellationToken cancellationToken)
    {
        // TransferUtility sends a stream of unknown length part by part, and aborts the upload if a read throws.
        using var transfer = new TransferUtility(s3);
        await using var content = file.OpenRead();
        await transfer.UploadAsync(
            new() { BucketName = bucket, Key = KeyOf(upload), InputStream = content, ContentType = upload.ContentType },
            cancellationToken);
    }

    public async Task<FilePart> OpenAsync(Upload upload, CancellationToken cancellationToken)
    {
        var stored = await s3.GetObjectAsync(bucket, KeyOf(upload), cancellationToken);
        return FilePart.FromStream(stored.ResponseStream, upload.FileName, upload.ContentType, stored.ContentLength).Owning(stored);
    }

    public Task DeleteAsync(Upload upload) => s3.DeleteObjectAsync(bucket, KeyOf(upload));

    public void Dispose() => s3.Dispose();

    static string KeyOf(Upload upload) => upload.Id.ToString();
}
