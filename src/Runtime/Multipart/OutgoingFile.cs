namespace MultipartGen.Multipart;

/// <summary>A file with all that its part's headers say.</summary>
readonly record struct OutgoingFile(
    string Name,
    string? FileName,
    string? ContentType,
    IEnumerable<KeyValuePair<string, string>> Headers,
    IPartContent Source,
    IDisposable? Owner = null,
    bool IsFile = false
);
