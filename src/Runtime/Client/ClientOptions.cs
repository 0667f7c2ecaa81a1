namespace MultipartGen;

/// <summary>What holds for every call of a client. The generated subclass adds the spec's credentials. The limits apply to responses.</summary>
public class ClientOptions : BodyOptions
{
    /// <summary>Changes each request just before it is sent.</summary>
    public Func<HttpRequestMessage, CancellationToken, ValueTask>? EditRequest { get; set; }

    /// <summary>The credential for a security scheme, by its name in the spec.</summary>
    protected virtual Credential? CredentialFor(string scheme) => null;

    internal Credential? Find(Requirement requirement) => CredentialFor(requirement.Scheme);
}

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

/// <summary>How far a body has come.</summary>
/// <param name="Bytes">The bytes so far. A retry starts again from zero.</param>
/// <param name="TotalBytes">The size of the whole body, where it is known.</param>
public readonly record struct TransferProgress(long Bytes, long? TotalBytes);
