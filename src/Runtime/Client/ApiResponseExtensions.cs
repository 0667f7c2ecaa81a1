using System.Diagnostics.CodeAnalysis;

namespace MultipartGen;

/// <summary>Looks into a response of any operation.</summary>
public static class ApiResponseExtensions
{
    /// <summary>Gives the body of a response that is no success, if it has this type, whatever its operation and its status.</summary>
    public static bool TryGetError<TError>([NotNullWhen(true)] this IApiResponse? response, [MaybeNullWhen(false)] out TError error)
    {
        if (response is ClosedSet set && !response.IsSuccess && set.ValueAt(Response.BodySlot) is TError body)
        {
            error = body;
            return true;
        }

        error = default;
        return false;
    }
}
