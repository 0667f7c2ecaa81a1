using System.Collections.ObjectModel;

namespace MultipartGen;

/// <summary>A file that was received, or is to be sent. A received one can be read until its request ends or its response is disposed.</summary>
public class FilePart : IDisposable
{
    byte[]? headerBlock;
    IReadOnlyDictionary<string, string>? headers;
    IDisposable[]? owned;

    /// <summary>Makes a file of a generated subclass, which adds typed headers, with the content of another.</summary>
    protected FilePart(FilePart file)
    {
        ArgumentNullException.ThrowIfNull(file);
        Source = file.Source;
        Name = file.Name;
        RawFileName = file.RawFileName;
        DeclaredType = file.DeclaredType;
        headerBlock = file.headerBlock;
        headers = file.headers;
        owned = file.owned;
    }

    internal FilePart(FileSource source, string? name, string? rawFileName, string? contentType, byte[]? headerBlock = null)
    {
        Source = source;
        Name = name;
        RawFileName = rawFileName;
        DeclaredType = contentType;
        this.headerBlock = headerBlock;
    }

    /// <summary>The name of the part, or null for a file that is not one of a form's.</summary>
    public string? Name { get; private set; }

    /// <summary>The file's name, safe to join to a folder on any system, or null when it has none.</summary>
    public string? FileName => FileNames.Safe(RawFileName);

    /// <summary>The file's name as it was sent, decoded. It may hold a path, or anything else.</summary>
    public string? RawFileName { get; }

    /// <summary>One well-formed media type: the sender's, else the extension's, else <c>application/octet-stream</c>.</summary>
    public string ContentType => FileTypes.Stated(DeclaredType) ?? FileTypes.Of(RawFileName) ?? MediaTypes.OctetStream;

    /// <summary>The number of bytes, or null when it is not known before they are read.</summary>
    public long? Length => Source.Length;

    /// <summary>The headers of the part, by name in any case.</summary>
    public IReadOnlyDictionary<string, string> Headers =>
        headers ??= headerBlock is null ? ReadOnlyDictionary<string, string>.Empty : PartHead.ToDictionary(headerBlock);

    internal FileSource Source { get; set; }

    internal string? DeclaredType { get; set; }

    /// <summary>The declared type, as one media type. A line break in it is a bug of the caller's, and is reported.</summary>
    internal string? TypeToSend => DeclaredType is null ? null : FileTypes.Stated(HeaderText.CheckValue("Content-Type", DeclaredType));

    /// <summary>The headers that a writer does not make itself.</summary>
    internal IEnumerable<KeyValuePair<string, string>> OwnHeaders =>
        Headers.Count == 0 ? [] : Headers.Where(header => !PartHead.IsFraming(header.Key) && !MayBeOfEncodedBytes(header.Key));

    /// <summary>A file on disk. It is opened each time that it is read, so a request with it can be retried.</summary>
    /// <exception cref="FileNotFoundException">There is no such file.</exception>
    public static FilePart FromPath(string path, string? contentType = null) =>
        new(new PathSource(path), null, Path.GetFileName(path), contentType);

    /// <summary>Bytes in memory. They are not copied.</summary>
    public static FilePart FromBytes(ReadOnlyMemory<byte> bytes, string? fileName, string? contentType = null) =>
        new(new BytesSource(bytes), null, fileName, contentType);

    /// <summary>The rest of a stream, which is never closed. One that can seek can be read again; any other only once.</summary>
    public static FilePart FromStream(Stream stream, string? fileName, string? contentType = null, long? length = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!stream.CanRead)
            throw new ArgumentException("The stream cannot be read.", nameof(stream));
        ArgumentOutOfRangeException.ThrowIfNegative(length ?? 0, nameof(length));
        return new(stream.CanSeek ? new SeekableSource(stream, length) : new OneShotSource(stream, length), null, fileName, contentType);
    }

    /// <summary>The same file under a part name, as a <c>Files</c> sequence or an untyped form needs it.</summary>
    public FilePart WithName(string name) => Copy(copy => copy.Name = name);

    /// <summary>The same file with one more part header.</summary>
    public FilePart WithHeader(string name, string value) =>
        Copy(copy => copy.headers = new Dictionary<string, string>(Headers, StringComparer.OrdinalIgnoreCase) { [name] = value });

    /// <summary>The same file, which disposes a resource when it is disposed. The server disposes a response's files once it has sent them.</summary>
    public FilePart Owning(IDisposable resource) => Copy(copy => copy.owned = [.. owned ?? [], resource]);

    /// <summary>Opens the content. A live file opens once, cannot seek, and ends only if its request is valid.</summary>
    public Stream OpenRead() => Source.Open();

    /// <summary>Writes the content to a stream.</summary>
    public Task CopyToAsync(Stream destination, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(destination);
        return Source.CopyToAsync(destination, cancellationToken);
    }

    /// <summary>Writes the content to a path, replacing what is there. The path gets the whole file, or stays as it was.</summary>
    public Task SaveAsync(string path, CancellationToken cancellationToken = default) =>
        AtomicFile.WriteAsync(path, Source, cancellationToken);

    /// <summary>Reads all the content into memory.</summary>
    public async Task<byte[]> ReadAllBytesAsync(CancellationToken cancellationToken = default)
    {
        using var memory = new MemoryStream();
        await CopyToAsync(memory, cancellationToken).ConfigureAwait(false);
        return memory.ToArray();
    }

    /// <summary>Reads all the content as text: in its charset, else by its byte-order mark, else as UTF-8.</summary>
    /// <exception cref="InvalidDataException">The bytes are not text in that charset.</exception>
    public async Task<string> ReadAllTextAsync(CancellationToken cancellationToken = default)
    {
        ReadOnlyMemory<byte> text = await ReadAllBytesAsync(cancellationToken).ConfigureAwait(false);
        return Charsets.ToUtf8(ref text, MediaTypes.Parameter(DeclaredType, "charset")) is { } problem
            ? throw new InvalidDataException(problem)
            : Encoding.UTF8.GetString(text.Span);
    }

    /// <summary>Ends a download, and disposes what the file owns. Other files need no disposing.</summary>
    public void Dispose()
    {
        Source.Release();
        foreach (var resource in owned ?? [])
            resource.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    public override string ToString() => $"{FileName ?? Name} ({ContentType})";

    internal byte[] ReadAllBytes()
    {
        using var content = OpenRead();
        using var memory = new MemoryStream();
        content.CopyTo(memory);
        return memory.ToArray();
    }

    /// <summary>A part that came in a transfer encoding is sent on without it, which a digest of the encoded bytes would not survive.</summary>
    bool MayBeOfEncodedBytes(string header) =>
        DigestHeaders.IsOne(header)
        && Headers.TryGetValue("Content-Transfer-Encoding", out var encoding)
        && DecodedSource.IsNeeded(Encoding.UTF8.GetBytes(encoding));

    FilePart Copy(Action<FilePart> change)
    {
        // A clone keeps a subclass's typed headers.
        var copy = (FilePart)MemberwiseClone();
        change(copy);
        return copy;
    }
}
