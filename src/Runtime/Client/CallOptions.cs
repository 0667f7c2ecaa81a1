namespace MultipartGen;

/// <summary>What holds for the calls made through a client's <c>With</c>.</summary>
public sealed record CallOptions
{
    /// <summary>Hears of the bytes of the request's body as they are sent.</summary>
    public IProgress<TransferProgress>? UploadProgress { get; init; }

    /// <summary>Hears of the bytes of the response's body as they are read.</summary>
    public IProgress<TransferProgress>? DownloadProgress { get; init; }

    /// <summary>Changes the request just before it is sent, after the client's own editor.</summary>
    public Func<HttpRequestMessage, CancellationToken, ValueTask>? EditRequest { get; init; }
}
