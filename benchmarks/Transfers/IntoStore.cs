using Amazon.Runtime;
using Amazon.S3;
using Amazon.S3.Transfer;

namespace Benchmarks;

/// <summary>A file into the S3 store of the sample's cluster: as an upload to the petstore, and straight from the disk by the AWS SDK.</summary>
static class IntoStore
{
    public static async Task RunAsync()
    {
        var bucket = Setting("S3__Bucket");
        var credentials = new BasicAWSCredentials(Setting("AWS_ACCESS_KEY_ID"), Setting("AWS_SECRET_ACCESS_KEY"));
        using var s3 = new AmazonS3Client(credentials, new AmazonS3Config
        {
            ServiceURL = Setting("S3__ServiceUrl"),
            ForcePathStyle = true,
            // As in the sample.
            RequestChecksumCalculation = RequestChecksumCalculation.WHEN_REQUIRED,
        });
        using var utility = new TransferUtility(s3);
        using var file = new ScratchFile(256);

        var race = new Race(file.Length);
        race.Add("curl to the petstore", () => UploadAsync(Setting("PETSTORE_INSTANCE_URL")), CheckAndDeleteAsync);
        race.Add("curl through nginx to the petstore", () => UploadAsync(Setting("PETSTORE_URL")), CheckAndDeleteAsync);
        race.Add("TransferUtility on the local file", () => utility.UploadAsync(file.Path, bucket, $"{Guid.NewGuid()}"), CheckAndDeleteAsync);
        await race.RunAsync();

        Task UploadAsync(string url) => Curl.RunAsync($"{url}/pets/1/videos", "-H", "X-Api-Key: dev-key", "-F", $"video=@{file.Path};type=video/mp4");

        async Task CheckAndDeleteAsync()
        {
            var stored = (await s3.ListObjectsV2Async(new() { BucketName = bucket })).S3Objects.Single();
            if (stored.Size != file.Length)
                throw new InvalidOperationException($"The store has {stored.Size} bytes of {file.Length}.");
            await s3.DeleteObjectAsync(bucket, stored.Key);
        }
    }

    static string Setting(string name) =>
        Environment.GetEnvironmentVariable("PETSTORE_INSTANCE_URL") is not null && Environment.GetEnvironmentVariable(name) is { } value
            ? value
            : throw new InvalidOperationException("Run this as the command of samples/petstore/cluster/start.mjs.");
}
