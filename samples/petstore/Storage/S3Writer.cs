using System.Net;
using Amazon.S3;
using Amazon.S3.Model;

namespace Petstore;

/// <summary>Writes one object from a stream of unknown length. It holds at most three parts: two on their way, and one being read.</summary>
/// <remarks>No call to the store is cancelled, so that we learn what it has done. A part that lands after an abort may stay, and be charged for.</remarks>
sealed class S3Writer(IAmazonS3 s3, string bucket, string key, string contentType)
{
    const int PartsInFlight = 2;

    readonly List<Task<PartETag>> sends = [];
    string? uploadId;
    bool mayExist;

    /// <summary>The object appears only once the content has ended, which a live file does only if its request is valid.</summary>
    public async Task WriteAsync(Stream content, CancellationToken cancellationToken)
    {
        await using var first = await S3Parts.ReadAsync(content, 1, cancellationToken);
        if (first.Length < S3Parts.SizeOf(1))
        {
            await PutAsync(first);
            return;
        }

        var start = new InitiateMultipartUploadRequest { BucketName = bucket, Key = key, ContentType = contentType };
        uploadId = (await s3.InitiateMultipartUploadAsync(start, CancellationToken.None)).UploadId;
        sends.Add(SendAsync(first, 1));
        try
        {
            await SendRestAsync(content, cancellationToken);
        }
        finally
        {
            Task all = Task.WhenAll(sends);
            await all.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        List<PartETag> parts = [.. await Task.WhenAll(sends)];
        mayExist = true;
        await s3.CompleteMultipartUploadAsync(new() { BucketName = bucket, Key = key, UploadId = uploadId, PartETags = parts }, CancellationToken.None);
    }

    /// <summary>Removes what a failed write has left.</summary>
    public async Task UndoAsync()
    {
        try
        {
            if (uploadId is not null)
                await s3.AbortMultipartUploadAsync(bucket, key, uploadId);
        }
        catch (AmazonS3Exception gone) when (gone.StatusCode == HttpStatusCode.NotFound)
        {
            // It was completed or swept.
        }
        finally
        {
            // The store may have made the object, though its answer never reached us.
            if (mayExist)
                await s3.DeleteObjectAsync(bucket, key);
        }
    }

    async Task PutAsync(Stream whole)
    {
        mayExist = true;
        await s3.PutObjectAsync(new() { BucketName = bucket, Key = key, ContentType = contentType, InputStream = whole, UseChunkEncoding = false });
    }

    async Task SendRestAsync(Stream content, CancellationToken cancellationToken)
    {
        for (var number = 2; ; number++)
        {
            var part = await S3Parts.ReadAsync(content, number, cancellationToken);
            if (part.Length == 0)
            {
                await part.DisposeAsync();
                return;
            }

            try
            {
                await MakeRoomAsync(number);
            }
            catch
            {
                await part.DisposeAsync();
                throw;
            }

            sends.Add(SendAsync(part, number));
        }
    }

    /// <summary>Waits until a part may be sent. The wait is what slows a sender that is faster than the store.</summary>
    async Task MakeRoomAsync(int number)
    {
        if (number > S3Parts.MaxCount)
            throw new IOException($"The file does not fit in S3's {S3Parts.MaxCount} parts.");
        if (sends.Count >= PartsInFlight)
            await sends[^PartsInFlight];
    }

    // On another thread, because the SDK hashes the part before its first await.
    Task<PartETag> SendAsync(Stream part, int number) => Task.Run(async () =>
    {
        await using (part)
        {
            var sent = await s3.UploadPartAsync(new()
            {
                BucketName = bucket,
                Key = key,
                UploadId = uploadId,
                PartNumber = number,
                InputStream = part,
                // Some compatible stores would keep the chunks' signatures as part of the file.
                UseChunkEncoding = false,
            });
            return new PartETag(number, sent.ETag);
        }
    });
}
