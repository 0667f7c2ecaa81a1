namespace MultipartGen.Parts;

/// <summary>A value that goes on reading its message after it has been handed over: a file, files or items.</summary>
interface ILiveContent
{
    /// <summary>Whether the message has been read to its end and found valid.</summary>
    bool HasEnded { get; }

    /// <summary>Reads and checks what is left, and keeps none of it. No other reader is at work, or will be.</summary>
    ValueTask SkipRestAsync(CancellationToken cancellationToken);
}
