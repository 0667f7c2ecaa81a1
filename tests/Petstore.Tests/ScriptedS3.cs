using System.Collections.Concurrent;
using Amazon.Runtime;
using Amazon.S3;
using Amazon.S3.Model;

namespace Petstore.Tests;

/// <summary>A store that stalls or fails on cue, which a real one will not. It sends nothing. tests/EndToEnd uses a real one.</summary>
sealed class ScriptedS3() : AmazonS3Client(new BasicAWSCredentials("dummy", "dummy"), new AmazonS3Config { ServiceURL = "http://127.0.0.1:0" })
{
    public ConcurrentQueue<string> Calls { get; } = [];

    /// <summary>Runs before each call is answered.</summary>
    public Func<string, Task> Before { get; set; } = _ => Task.CompletedTask;

    /// <summary>The unfinished uploads, which are listed one to a page.</summary>
    public List<MultipartUpload> Unfinished { get; } = [];

    public override Task<PutObjectResponse> PutObjectAsync(PutObjectRequest request, CancellationToken cancellationToken = default) =>
        AnswerAsync($"put {request.InputStream.Length}", new PutObjectResponse());

    public override Task<InitiateMultipartUploadResponse> InitiateMultipartUploadAsync(InitiateMultipartUploadRequest request, CancellationToken cancellationToken = default) =>
        AnswerAsync("start", new InitiateMultipartUploadResponse { UploadId = "id" });

    public override Task<UploadPartResponse> UploadPartAsync(UploadPartRequest request, CancellationToken cancellationToken = default) =>
        AnswerAsync($"part {request.PartNumber} of {request.InputStream.Length}", new UploadPartResponse { ETag = "tag" });

    public override Task<CompleteMultipartUploadResponse> CompleteMultipartUploadAsync(CompleteMultipartUploadRequest request, CancellationToken cancellationToken = default) =>
        AnswerAsync($"complete {string.Join(',', request.PartETags.Select(part => part.PartNumber))}", new CompleteMultipartUploadResponse());

    public override Task<AbortMultipartUploadResponse> AbortMultipartUploadAsync(string bucketName, string key, string uploadId, CancellationToken cancellationToken = default) =>
        AnswerAsync($"abort {uploadId}", new AbortMultipartUploadResponse());

    public override Task<DeleteObjectResponse> DeleteObjectAsync(string bucketName, string key, CancellationToken cancellationToken = default) =>
        AnswerAsync("delete", new DeleteObjectResponse());

    public override Task<ListMultipartUploadsResponse> ListMultipartUploadsAsync(ListMultipartUploadsRequest request, CancellationToken cancellationToken = default)
    {
        var index = Unfinished.FindIndex(upload => upload.Key == request.KeyMarker) + 1;
        return Task.FromResult(new ListMultipartUploadsResponse
        {
            MultipartUploads = [Unfinished[index]],
            NextKeyMarker = Unfinished[index].Key,
            IsTruncated = index + 1 < Unfinished.Count,
        });
    }

    async Task<T> AnswerAsync<T>(string call, T response)
    {
        await Before(call);
        Calls.Enqueue(call);
        return response;
    }
}
