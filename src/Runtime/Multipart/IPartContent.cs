namespace MultipartGen.Multipart;

/// <summary>The bytes of a part that are read only while it is sent.</summary>
interface IPartContent
{
    long? Length { get; }

    /// <summary>Fails if the bytes are not as many as <see cref="Length"/> said.</summary>
    Task WriteExactlyAsync(Stream destination, CancellationToken cancellationToken);

    /// <summary>The value for a Content-Digest, or null if the bytes cannot be read twice.</summary>
    Task<string?> DigestAsync(CancellationToken cancellationToken);
}
