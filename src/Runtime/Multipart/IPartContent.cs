namespace MultipartGen.Multipart;

/// <summary>The bytes of a part that are read only while it is sent.</summary>
interface IPartContent
{
    long? Length { get; }

    /// <summary>Fails if the bytes are not as many as <see cref="Length"/> said.</summary>
    Task WriteExactlyAsync(Stream destination, CancellationToken cancellationToken);
}
