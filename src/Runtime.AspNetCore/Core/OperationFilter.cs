namespace MultipartGen;

/// <summary>Runs around a handler. Returns what <paramref name="next"/> gave, another case of the operation's response, or an <see cref="IResult"/>.</summary>
/// <param name="context">The operation and its typed request.</param>
/// <param name="next">The further filters and the handler.</param>
public delegate ValueTask<object> OperationFilter(OperationContext context, Func<OperationContext, ValueTask<object>> next);
