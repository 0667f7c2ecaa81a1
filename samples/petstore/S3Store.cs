using Amazon.Runtime;
using Amazon.S3;
using Amazon.S3.Model;
using MultipartGen;

namespace Petstore;

/// <summary>A bucket of Amazon S3, or of a compatible store at <paramref name="serviceUrl"/>. The AWS SDK finds the credentials.</summary>
sealed class S3Store(string bucket, string? serviceUrl) : IFileStore, IDisposable
{
    // The smallest that S3 takes. One part at a time is all that an upload holds in memory.
    const int PartSize = 5 << 20;

    readonly AmazonS3Client s3 = serviceUrl is null ? new() : new(new AmazonS3Config
    {
        ServiceURL = serviceUrl,
        ForcePathStyle = true,
        // Not every compatible store reads the checksum trailers that the SDK adds by default.
        RequestChecksumCalculation = RequestChecksumCalculation.WHEN_REQUIRED,
    });

    public async Task SaveAsync(Upload upload, FilePart file, CancellationToken cancellationToken)
    {
        var key = KeyOf(upload);
        // Starting and completing are never cancelled, so that we always learn what the store has done.
        var uploadId = (await s3.InitiateMultipartUploadAsync(new() { BucketName = bucket, Key = key, ContentType = upload.ContentType }, CancellationToken.None)).UploadId;
        try
        {
            await using var content = file.OpenRead();
            var parts = await SendPartsAsync(key, uploadId, content, cancellationToken);
            await s3.CompleteMultipartUploadAsync(new() { BucketName = bucket, Key = key, UploadId = uploadId, PartETags = parts }, CancellationToken.None);
        }
        catch
        {
            await s3.AbortMultipartUploadAsync(bucket, key, uploadId, CancellationToken.None);
            throw;
        }
    }

    public async Task<FilePart> OpenAsync(Upload upload, CancellationToken cancellationToken)
    {
        var stored = await s3.GetObjectAsync(bucket, KeyOf(upload), cancellationToken);
        return FilePart.FromStream(stored.ResponseStream, upload.FileName, upload.ContentType, stored.ContentLength).Owning(stored);
    }

    public Task DeleteAsync(Upload upload) => s3.DeleteObjectAsync(bucket, KeyOf(upload));

    public void Dispose() => s3.Dispose();

    async Task<List<PartETag>> SendPartsAsync(string key, string uploadId, Stream content, CancellationToken cancellationToken)
    {
        var buffer = new byte[PartSize];
        List<PartETag> parts = [];
        int count;
        do
        {
            count = await content.ReadAtLeastAsync(buffer, PartSize, throwOnEndOfStream: false, cancellationToken);
            var part = new UploadPartRequest
            {
                BucketName = bucket,
                Key = key,
                UploadId = uploadId,
                PartNumber = parts.Count + 1,
                InputStream = new MemoryStream(buffer, 0, count),
                // Some compatible stores would keep the chunks' signatures as part of the file.
                UseChunkEncoding = false,
            };
            parts.Add(new(await s3.UploadPartAsync(part, cancellationToken)));
        }
        while (count == PartSize);
        return parts;
    }

    static string KeyOf(Upload upload) => upload.Id.ToString();
}
