namespace MultipartGen;

/// <summary>Limits on the bodies that are read. A null takes the value of the enclosing options, else the default.</summary>
public class BodyOptions
{
    /// <summary>The most bytes in a body. By default 32 MiB without files, 1 GiB with buffered files and 64 GiB when streamed.</summary>
    public long? MaxBodySize { get; set; }

    /// <summary>The most bytes in one text or JSON part, or in one item of a sequence. By default 4 MiB.</summary>
    public int? MaxFieldSize { get; set; }

    /// <summary>The most bytes in all text and JSON parts and all kept part headers together. By default 32 MiB.</summary>
    public long? MaxFormSize { get; set; }

    /// <summary>The most parts or values in a form, and the highest array index. By default 10,000.</summary>
    public int? MaxParts { get; set; }

    /// <summary>The most bytes in the headers of one part. By default 16 KiB.</summary>
    public int? MaxPartHeaderSize { get; set; }

    /// <summary>The deepest nesting of JSON, XML or part names. By default 64, and at most 256.</summary>
    public int? MaxDepth { get; set; }

    /// <summary>The most faults that one refusal lists. By default 100.</summary>
    public int? MaxErrors { get; set; }

    /// <summary>The most memory, by estimate, that the values of one body or item take once bound. By default 128 MiB, or 12 times their text if that is more.</summary>
    public long? MaxBoundMemory { get; set; }

    /// <summary>How many bytes of one message's files stay in memory before the rest go to a temp file. By default 1 MiB.</summary>
    public long? MemoryThreshold { get; set; }

    /// <summary>The folder for temp files. By default the system's.</summary>
    public string? TempDirectory { get; set; }

    /// <summary>Whether a streamed form whose file comes before a required field is refused. By default it is buffered instead.</summary>
    public bool? RequireFieldsFirst { get; set; }

    /// <summary>Whether a file's first bytes must fit its type, where that type has a signature. By default they need not.</summary>
    public bool? CheckContent { get; set; }

    /// <summary>Whether a Content-Digest or Content-MD5 on a message or a part is verified. By default it is.</summary>
    public bool? CheckDigests { get; set; }

    internal virtual BodySettings Over(BodySettings outer) =>
        new()
        {
            MaxBodySize = Checked(MaxBodySize, nameof(MaxBodySize), 0) ?? outer.MaxBodySize,
            MaxFieldSize = (int?)Checked(MaxFieldSize, nameof(MaxFieldSize), 0, BodySettings.LargestBuffer) ?? outer.MaxFieldSize,
            MaxFormSize = Checked(MaxFormSize, nameof(MaxFormSize), 0) ?? outer.MaxFormSize,
            MaxParts = (int?)Checked(MaxParts, nameof(MaxParts), 1) ?? outer.MaxParts,
            MaxPartHeaderSize = (int?)Checked(MaxPartHeaderSize, nameof(MaxPartHeaderSize), 1, BodySettings.LargestBuffer)
                ?? outer.MaxPartHeaderSize,
            MaxDepth = (int?)Checked(MaxDepth, nameof(MaxDepth), 1, BodySettings.DeepestNesting) ?? outer.MaxDepth,
            MaxErrors = (int?)Checked(MaxErrors, nameof(MaxErrors), 1) ?? outer.MaxErrors,
            MaxBoundMemory = Checked(MaxBoundMemory, nameof(MaxBoundMemory), 1) ?? outer.MaxBoundMemory,
            Budget = outer.Budget,
            MemoryThreshold = Checked(MemoryThreshold, nameof(MemoryThreshold), 0) ?? outer.MemoryThreshold,
            TempDirectory = TempDirectory ?? outer.TempDirectory,
            RequireFieldsFirst = RequireFieldsFirst ?? outer.RequireFieldsFirst,
            CheckContent = CheckContent ?? outer.CheckContent,
            CheckDigests = CheckDigests ?? outer.CheckDigests,
        };

    static long? Checked(long? value, string name, long least, long most = long.MaxValue) =>
        value < least || value > most
            ? throw new ArgumentOutOfRangeException(name, value, FormattableString.Invariant($"{name} must be from {least} to {most}."))
            : value;
}
