namespace MultipartGen.Multipart;

/// <summary>What a line that may be a delimiter turns out to be.</summary>
enum LineKind : byte
{
    Data,
    Undecided,
    Delimiter,

    /// <summary>A delimiter that ends in LF alone.</summary>
    BareDelimiter,
    Closing,

    /// <summary>A delimiter with other line ends than the body's first. One reader would take it for data, and another for a new part.</summary>
    Mixed,
}
