namespace MultipartGen;

/// <summary>What the responses of all operations have in common, so that one method can handle any of them.</summary>
public interface IApiResponse
{
    /// <summary>The HTTP status.</summary>
    int StatusCode { get; }

    /// <summary>Whether the status is from 200 to 299.</summary>
    bool IsSuccess { get; }
}
