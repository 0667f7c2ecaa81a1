namespace MultipartGen.Core;

/// <summary><see cref="BodyOptions"/> with every default filled in.</summary>
sealed record BodySettings
{
    public const int LargestBuffer = 1 << 30;
    public const int DeepestNesting = 256;
    public const long LargestStreamedBody = 64L << 30;

    public static BodySettings Default { get; } = new();

    public bool CheckFormats { get; init; }
    public bool AllowAmbiguousOneOf { get; init; }

    /// <summary>Null leaves the limit to the kind of body.</summary>
    public long? MaxBodySize { get; init; }
    public int MaxFieldSize { get; init; } = 4 << 20;
    public long MaxFormSize { get; init; } = 32 << 20;
    public int MaxParts { get; init; } = 10_000;
    public int MaxPartHeaderSize { get; init; } = 16 << 10;
    public int MaxDepth { get; init; } = 64;
    public int MaxErrors { get; init; } = 100;

    /// <summary>Null leaves the limit to the size of the body.</summary>
    public long? MaxBoundMemory { get; init; }

    /// <summary>Null on a client, whose own code decides how many calls it makes at once.</summary>
    public MemoryBudget? Budget { get; init; }
    public long MemoryThreshold { get; init; } = 1 << 20;
    public string? TempDirectory { get; init; }
    public bool RequireFieldsFirst { get; init; }
    public bool CheckContent { get; init; }
    public bool CheckDigests { get; init; } = true;

    /// <summary>The same, with no limit on what is held in memory above this many bytes.</summary>
    public BodySettings WithinMemory(long most)
    {
        if (most >= MaxFormSize && most >= MaxFieldSize && most >= MemoryThreshold)
            return this;
        return this with
        {
            MaxFieldSize = (int)Math.Min(MaxFieldSize, most),
            MaxFormSize = Math.Min(MaxFormSize, most),
            MemoryThreshold = Math.Min(MemoryThreshold, most),
        };
    }
}
