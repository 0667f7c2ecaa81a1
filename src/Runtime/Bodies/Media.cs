namespace MultipartGen.CompilerServices;

/// <summary>One media type of a request or a response.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Media(string contentType, BodyFormat format, Field value)
{
    /// <summary>The encodings of a form's parts.</summary>
    public PartEncoding? Encoding { get; init; }

    /// <summary>Whether a form can hold files.</summary>
    public bool HasFiles { get; init; }

    /// <summary>Whether a form's files are handed over live.</summary>
    public bool Streams { get; init; }

    /// <summary>The type or range that the spec names.</summary>
    internal string ContentType => contentType;

    internal BodyFormat Format => format;

    internal Field Value => value;

    internal FormSchema Form => new(value, Encoding);

    internal bool IsMergePatch { get; } = MediaTypes.Is(contentType, "application/merge-patch+json");

    /// <summary>Whether the value goes on reading the body after it has been handed over.</summary>
    internal bool IsLive => Streams || format == BodyFormat.Binary || IsSequence;

    internal bool IsSequence => format is BodyFormat.JsonLines or BodyFormat.Events or BodyFormat.EventData;

    /// <summary>The Content-Type to send: the spec's, or the format's usual one in place of a range.</summary>
    internal string WrittenType { get; } =
        (MediaTypes.IsConcrete(contentType), format) switch
        {
            (true, BodyFormat.Text or BodyFormat.Xml) when MediaTypes.Parameter(contentType, "charset") is null => contentType
                + "; charset=utf-8",
            (true, BodyFormat.Multipart) => MediaTypes.Parameter(contentType, "boundary") is null
                ? contentType
                : MediaTypes.Essence(contentType).ToString(),
            (true, _) => contentType,
            (_, BodyFormat.Json) => MediaTypes.Json,
            (_, BodyFormat.Xml) => "application/xml; charset=utf-8",
            (_, BodyFormat.Text) => "text/plain; charset=utf-8",
            (_, BodyFormat.Multipart) => "multipart/mixed",
            _ => MediaTypes.OctetStream,
        };

    /// <summary>The index of the media that fits a Content-Type best, or -1.</summary>
    internal static int Match(ReadOnlySpan<Media?> candidates, string contentType)
    {
        var best = -1;
        var bestFit = 0;
        for (var index = 0; index < candidates.Length; index++)
        {
            if (candidates[index] is not { } media)
                continue;
            // Among types that differ only in their parameters, the one that was named wins.
            var fit = MediaTypes.Fit(media.ContentType, contentType) * 2;
            if (
                fit > 0
                && candidates.Length > 1
                && contentType.StartsWith(media.ContentType, StringComparison.OrdinalIgnoreCase)
                && media.ContentType.Contains(';', StringComparison.Ordinal)
            )
                fit++;
            if (fit > bestFit)
            {
                best = index;
                bestFit = fit;
            }
        }

        return best >= 0 ? best : MatchAlias(candidates, contentType);
    }

    static int MatchAlias(ReadOnlySpan<Media?> candidates, string contentType)
    {
        for (var index = 0; index < candidates.Length; index++)
            if (candidates[index] is { } media && TypeAliases.Among([media.ContentType], contentType, fileName: null) is not null)
                return index;
        return -1;
    }

    internal long MaxSize(BodySettings settings) => IsLive ? settings.MaxBodySize ?? BodySettings.LargestStreamedBody : MaxBufferedSize(settings);

    internal long MaxBufferedSize(BodySettings settings) =>
        Math.Min(
            settings.MaxBodySize ?? (HasFiles || Streams ? 1L << 30 : 32L << 20),
            format is BodyFormat.Json or BodyFormat.Xml or BodyFormat.Text ? BodySettings.LargestBuffer : long.MaxValue
        );
}
