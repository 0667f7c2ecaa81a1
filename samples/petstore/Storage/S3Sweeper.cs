using System.Buffers.Binary;
using System.Net;
using Amazon.S3;
using Amazon.S3.Model;

namespace Petstore;

/// <summary>Aborts the uploads that a killed instance left unfinished, at start-up and then every hour. Every instance may do so.</summary>
sealed class S3Sweeper(IAmazonS3 s3, string bucket, TimeSpan abandonAfter, ILogger<S3Sweeper> logger) : BackgroundService
{
    /// <summary>Gives the number of uploads that it aborted.</summary>
    public async Task<int> SweepAsync(DateTimeOffset now, CancellationToken cancellationToken)
    {
        var count = 0;
        var listing = s3.Paginators.ListMultipartUploads(new() { BucketName = bucket });
        await foreach (var upload in listing.Uploads.WithCancellation(cancellationToken))
        {
            if (StartOf(upload) is { } start && now - start > abandonAfter && await AbortAsync(upload, cancellationToken))
                count++;
        }

        return count;
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromHours(1));
        do
        {
            try
            {
                var count = await SweepAsync(DateTimeOffset.UtcNow, stoppingToken);
                logger.Swept(count);
            }
            catch (Exception exception) when (!stoppingToken.IsCancellationRequested)
            {
                logger.SweepFailed(exception);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    async Task<bool> AbortAsync(MultipartUpload upload, CancellationToken cancellationToken)
    {
        try
        {
            await s3.AbortMultipartUploadAsync(bucket, upload.Key, upload.UploadId, cancellationToken);
            return true;
        }
        catch (AmazonS3Exception gone) when (gone.StatusCode == HttpStatusCode.NotFound)
        {
            return false; // Another instance came first.
        }
    }

    /// <summary>When an upload began, or null if that is not known or its key is not one of ours.</summary>
    static DateTimeOffset? StartOf(MultipartUpload upload)
    {
        if (!Guid.TryParseExact(upload.Key, "D", out var id))
            return null;
        if (upload.Initiated is { } initiated)
            return initiated;
        if (id.Version != 7)
            return null;

        // SeaweedFS 4.18 lists no time, but an id of version 7 starts with 48 bits of it.
        var milliseconds = BinaryPrimitives.ReadUInt64BigEndian(id.ToByteArray(bigEndian: true)) >> 16;
        return DateTimeOffset.FromUnixTimeMilliseconds((long)milliseconds);
    }
}
