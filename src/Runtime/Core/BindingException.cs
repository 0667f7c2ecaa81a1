using System.Collections.ObjectModel;

namespace MultipartGen;

/// <summary>A message breaks its spec or a limit. On a server, the caller gets it as a problem document.</summary>
public sealed class BindingException : IOException
{
    BindingException(int statusCode, string reason, string message, IReadOnlyDictionary<string, string[]>? errors = null)
        : base(message)
    {
        StatusCode = statusCode;
        Reason = reason;
        Errors = errors ?? ReadOnlyDictionary<string, string[]>.Empty;
    }

    /// <summary>The HTTP status that fits the fault: 400, 413 or 415, 408 for a body that came too slowly, 401 or 403 for a denial, or 503 when the server has no memory for it now.</summary>
    public int StatusCode { get; }

    /// <summary>The faults by wire path, such as <c>items[1].qty</c>. The body as a whole is <c>$</c>.</summary>
    public IReadOnlyDictionary<string, string[]> Errors { get; }

    /// <summary>One of a few fixed words, safe for logs and metric tags.</summary>
    internal string Reason { get; }

    internal static BindingException Malformed(string message, int statusCode = 400) => new(statusCode, "malformed", message);

    internal static BindingException TooLarge(string what, string option, long limit) =>
        new(413, option, FormattableString.Invariant($"{what} exceeds the limit of {limit} ({option})."));

    internal static BindingException Denied(int statusCode, string reason, string message) => new(statusCode, reason, message);

    internal static BindingException Busy() =>
        new(503, MemoryBudget.Option, $"The server holds as much of other requests as it may ({MemoryBudget.Option}). Try again shortly.");

    internal static BindingException Unsupported(string message) => new(415, "media_type", message);

    internal static BindingException Damaged(string path, string message)
    {
        var invalid = Invalid(path, message);
        return new(invalid.StatusCode, "digest", invalid.Message, invalid.Errors);
    }

    internal static BindingException Invalid(string path, string message) => Invalid([new Fault(path, message, IsMissing: false)]);

    internal static BindingException Invalid(IReadOnlyList<Fault> faults)
    {
        var errors = faults
            .GroupBy(fault => fault.Key)
            .ToDictionary(group => group.Key, group => group.Select(fault => fault.Message).Distinct().ToArray());
        var more = faults.Count > 1 ? FormattableString.Invariant($" (and {faults.Count - 1} more)") : "";
        return new(400, "invalid", $"{faults[0].Key}: {faults[0].Message}{more}", errors);
    }
}
