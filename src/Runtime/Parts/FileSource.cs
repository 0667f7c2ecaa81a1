namespace MultipartGen.Parts;

/// <summary>Where a file's bytes are.</summary>
abstract class FileSource : IPartContent
{
    protected const int CopySize = 256 << 10;

    public abstract long? Length { get; }

    protected virtual bool CanReadTwice => false;

    public abstract Stream Open();

    public virtual async Task CopyToAsync(Stream destination, CancellationToken cancellationToken)
    {
        var content = Open();
        await using (content.ConfigureAwait(false))
            await content.CopyToAsync(destination, CopySize, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Copies the content for a writer of ours, which commits nothing until this has returned.</summary>
    public virtual Task WriteExactlyAsync(Stream destination, CancellationToken cancellationToken) =>
        MeteredStream.CopyExactlyAsync(this, destination, cancellationToken);

    public async Task<string?> DigestAsync(CancellationToken cancellationToken)
    {
        if (!CanReadTwice)
            return null;
        var content = Open();
        await using (content.ConfigureAwait(false))
            return await DigestHeaders.ComputeAsync(content, cancellationToken).ConfigureAwait(false);
    }

    public virtual void Release() { }
}
