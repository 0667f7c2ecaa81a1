using System.Security.Cryptography;

namespace MultipartGen.Multipart;

/// <summary>Lays out a multipart body. Headers and fields are bytes at once; files are read only while it is sent.</summary>
sealed class MultipartWriter
{
    const int BoundaryBytes = 16;
    const int BlankLineLength = 2;

    // Asking the system for randomness costs as much as laying out a small form, so it is asked for many boundaries at once.
    [ThreadStatic]
    static byte[]? randomness;

    [ThreadStatic]
    static int randomnessLeft;

    readonly ArrayBufferWriter<byte> bytes = new(1536);
    readonly List<Piece> pieces = [];
    readonly string mediaType;
    readonly bool isFormData,
        isRelated;
    string? rootType;
    int fieldPieces;
    bool sendsDigests;

    public MultipartWriter(string mediaType)
    {
        this.mediaType = mediaType;
        isFormData = MediaTypes.Is(mediaType, MediaTypes.FormData);
        isRelated = MediaTypes.Is(mediaType, "multipart/related");
    }

    /// <summary>Some of <see cref="bytes"/>, then a file or a sequence of them.</summary>
    record struct Piece(int Start, int End, IPartContent? File = null, IAsyncEnumerable<OutgoingFile>? Files = null);

    public string Boundary { get; } = NewBoundary();

    /// <summary>Whether each file of a sequence is disposed once it is written, as no one else ever sees it.</summary>
    public bool DisposesSequence { get; set; }

    public bool NamesRootType => isRelated && rootType is not null && MediaTypes.Parameter(mediaType, "type") is null;

    public string ContentType =>
        NamesRootType ? $"{mediaType}; type=\"{MediaTypes.Essence(rootType)}\"; boundary={Boundary}" : $"{mediaType}; boundary={Boundary}";

    public long? Length
    {
        get
        {
            long? length = bytes.WrittenCount + Boundary.Length + 6;
            foreach (var piece in pieces)
            {
                if (piece.Files is not null)
                    return null;
                if (piece.File is not null)
                    length += piece.File.Length;
            }

            return length;
        }
    }

    public void AddField(string name, ReadOnlySpan<byte> content, string? contentType)
    {
        var start = bytes.WrittenCount;
        WriteHead(bytes, name, null, contentType ?? (isFormData ? null : "text/plain; charset=utf-8"), []);
        bytes.Write(content);
        bytes.Write("\r\n"u8);
        // A form's fields go first, so that a receiver can stream its files. Other kinds bind by position.
        var at = isFormData ? fieldPieces : pieces.Count;
        if (at > 0 && pieces[at - 1] is { File: null, Files: null } last && last.End == start)
        {
            pieces[at - 1] = last with { End = bytes.WrittenCount };
            return;
        }

        pieces.Insert(at, new(start, bytes.WrittenCount));
        fieldPieces++;
    }

    public void AddFile(in OutgoingFile file)
    {
        var start = bytes.WrittenCount;
        WriteHead(bytes, file.Name, FileNameOf(file), file.ContentType, file.Headers);
        pieces.Add(new(start, bytes.WrittenCount, file.Source));
        bytes.Write("\r\n"u8);
        pieces.Add(new(bytes.WrittenCount - 2, bytes.WrittenCount));
    }

    public void AddFiles(IAsyncEnumerable<OutgoingFile> files) => pieces.Add(new(0, 0, Files: files));

    /// <summary>Hashes the files now, since a server would not wait for that in the middle of a body. Those of a sequence must wait their turn.</summary>
    public async Task AddDigestsAsync(CancellationToken cancellationToken)
    {
        sendsDigests = true;
        for (var index = pieces.Count - 1; index >= 0; index--)
        {
            var piece = pieces[index];
            if (piece.File is null)
                continue;
            var line = await DigestLineAsync(bytes.WrittenMemory[piece.Start..piece.End], piece.File, cancellationToken).ConfigureAwait(false);
            var blankLine = piece.End - BlankLineLength;
            var lineStart = bytes.WrittenCount;
            bytes.Write(line);
            pieces[index] = piece with { Start = blankLine };
            pieces.InsertRange(index, [new(piece.Start, blankLine), new(lineStart, bytes.WrittenCount)]);
        }
    }

    public async Task WriteAsync(Stream stream, CancellationToken cancellationToken)
    {
        for (var index = 0; index < pieces.Count; index++)
        {
            var piece = pieces[index];
            // Neighbouring bytes go out in one write.
            while (
                piece is { File: null, Files: null }
                && index + 1 < pieces.Count
                && pieces[index + 1] is { Files: null } next
                && next.Start == piece.End
            )
            {
                piece = next with { Start = piece.Start };
                index++;
            }

            if (piece.Files is not null)
                await WriteFilesAsync(piece.Files, stream, cancellationToken).ConfigureAwait(false);
            else
                await stream.WriteAsync(bytes.WrittenMemory[piece.Start..piece.End], cancellationToken).ConfigureAwait(false);
            if (piece.File is not null)
                await piece.File.WriteExactlyAsync(stream, cancellationToken).ConfigureAwait(false);
        }

        await stream.WriteAsync(Encoding.ASCII.GetBytes($"--{Boundary}--\r\n"), cancellationToken).ConfigureAwait(false);
    }

    async Task WriteFilesAsync(IAsyncEnumerable<OutgoingFile> files, Stream stream, CancellationToken cancellationToken)
    {
        var head = new ArrayBufferWriter<byte>();
        await foreach (var file in files.WithCancellation(cancellationToken).ConfigureAwait(false))
        {
            using var owner = DisposesSequence ? file.Owner : null;
            head.ResetWrittenCount();
            WriteHead(head, file.Name, FileNameOf(file), file.ContentType, file.Headers);
            var lines = head.WrittenMemory;
            if (sendsDigests)
            {
                var digest = await DigestLineAsync(lines, file.Source, cancellationToken).ConfigureAwait(false);
                lines = (byte[])[.. lines.Span[..^BlankLineLength], .. digest, .. "\r\n"u8];
            }

            await stream.WriteAsync(lines, cancellationToken).ConfigureAwait(false);
            await file.Source.WriteExactlyAsync(stream, cancellationToken).ConfigureAwait(false);
            await stream.WriteAsync("\r\n"u8.ToArray(), cancellationToken).ConfigureAwait(false);
            await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Empty if the part has a digest already, or cannot have one.</summary>
    static async Task<byte[]> DigestLineAsync(ReadOnlyMemory<byte> head, IPartContent content, CancellationToken cancellationToken)
    {
        if (Encoding.Latin1.GetString(head.Span).Contains($"\r\n{DigestHeaders.Digest}:", StringComparison.OrdinalIgnoreCase))
            return [];
        var digest = await content.DigestAsync(cancellationToken).ConfigureAwait(false);
        return digest is null ? [] : Encoding.ASCII.GetBytes($"{DigestHeaders.Digest}: {digest}\r\n");
    }

    /// <summary>Servers take a part of a form for a file only if it has a file name, so one with none gets the name that browsers give it.</summary>
    string? FileNameOf(in OutgoingFile file) => isFormData && file.IsFile && string.IsNullOrEmpty(file.FileName) ? "blob" : file.FileName;

    void WriteHead(
        ArrayBufferWriter<byte> output,
        string name,
        string? fileName,
        string? contentType,
        IEnumerable<KeyValuePair<string, string>> headers
    )
    {
        // All is checked before a byte is written, so that a refused part leaves the form as it was.
        if (contentType is not null)
            HeaderText.CheckValue("Content-Type", contentType);
        var extra = "";
        var hasId = false;
        foreach (var (key, value) in headers)
        {
            extra += $"{HeaderText.CheckName(key)}: {HeaderText.CheckValue(key, value)}\r\n";
            hasId |= key.Equals("Content-ID", StringComparison.OrdinalIgnoreCase);
        }

        if (!isFormData && name.Length > 0 && !hasId)
            extra += $"Content-ID: <{Uri.EscapeDataString(name)}>\r\n";
        rootType ??= contentType;

        Write(output, "--"u8, Boundary, "\r\n"u8);
        if (isFormData)
            Write(output, "Content-Disposition: form-data; name=\""u8, HeaderText.EscapeName(name), fileName is null ? "\"\r\n"u8 : "\""u8);
        else if (!isRelated && fileName is not null)
            output.Write("Content-Disposition: attachment"u8);
        if (!isRelated && fileName is not null)
            Write(output, "; filename=\""u8, HeaderText.EscapeName(fileName), "\"\r\n"u8);
        if (contentType is not null)
            Write(output, "Content-Type: "u8, contentType, "\r\n"u8);
        Write(output, [], extra, "\r\n"u8);
    }

    static void Write(ArrayBufferWriter<byte> output, ReadOnlySpan<byte> before, string text, ReadOnlySpan<byte> after)
    {
        var target = output.GetSpan(before.Length + text.Length * 3 + after.Length);
        before.CopyTo(target);
        var length = before.Length + Encoding.UTF8.GetBytes(text, target[before.Length..]);
        after.CopyTo(target[length..]);
        output.Advance(length + after.Length);
    }

    static string NewBoundary()
    {
        randomness ??= new byte[BoundaryBytes * 64];
        if (randomnessLeft == 0)
        {
            RandomNumberGenerator.Fill(randomness);
            randomnessLeft = randomness.Length;
        }

        return Convert.ToHexString(randomness, randomnessLeft -= BoundaryBytes, BoundaryBytes);
    }
}
