using System.Net;
using System.Runtime.CompilerServices;

namespace MultipartGen.CompilerServices;

/// <summary>What a generated response's <c>StatusCode</c> and <c>OrThrow</c> delegate to.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Outcomes
{
    // What came with a failure that a client has read. A success never pays for it.
    static readonly ConditionalWeakTable<object, Received> Failures = [];

    /// <summary>The status of a response to a <typeparamref name="TRequest"/>.</summary>
    public static int StatusOf<TRequest>(ClosedSet response)
        where TRequest : IRequest<TRequest> =>
        Operation.Of<TRequest>().Responses[response.Index].FixedStatus ?? (int)response.ValueAt(Response.StatusSlot)!;

    /// <summary>The body of a success, which is null if it has none.</summary>
    /// <exception cref="ApiException">The response is any other case.</exception>
    public static object? BodyOrThrow<TRequest>(ClosedSet response)
        where TRequest : IRequest<TRequest>
    {
        var operation = Operation.Of<TRequest>();
        var status = StatusOf<TRequest>(response);
        // Where the spec declares no success, its default response stands for those too.
        var isSuccessCase = operation.Responses[response.Index].IsSuccess || !Array.Exists(operation.Responses, other => other.IsSuccess);
        if (isSuccessCase && status is >= 200 and < 300)
            return response.ValueAt(Response.BodySlot);

        var message = FormattableString.Invariant($"{operation.Id} answered {status}, which is its case {response.GetType().Name}.");
        var received = Failures.TryGetValue(response, out var known) ? known : Received.Nothing;
        throw new ApiException(message, (HttpStatusCode)status, received, inner: null) { Response = response as IApiResponse };
    }

    internal static void Remember(object failure, Received received) => Failures.AddOrUpdate(failure, received);
}
