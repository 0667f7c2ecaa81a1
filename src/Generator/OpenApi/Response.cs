namespace MultipartGen.Generator.OpenApi;

/// <summary>A response, whose status is a code, 1 to 5 for a range, or 0 for the default.</summary>
internal sealed record Response(
    int Status,
    string? Description,
    IReadOnlyList<Content> Contents,
    IReadOnlyList<Parameter> Headers,
    bool Stream
)
{
    public bool HasFixedStatus => Status >= 100;

    public bool IsSuccess => Status is 2 or (>= 200 and < 300);
}
