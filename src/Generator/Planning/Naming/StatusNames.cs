using System.Globalization;
using MultipartGen.Generator.Common;

namespace MultipartGen.Generator.Planning.Naming;

/// <summary>The names of response cases. They are fixed here, since HttpStatusCode's differ between the runtimes that host a compiler.</summary>
internal static class StatusNames
{
    static readonly Dictionary<int, string> Known = (
        "100Continue 101SwitchingProtocols 102Processing 103EarlyHints 200Ok 201Created 202Accepted 203NonAuthoritativeInformation 204NoContent 205ResetContent 206PartialContent "
        + "207MultiStatus 208AlreadyReported 226ImUsed 300MultipleChoices 301MovedPermanently 302Found 303SeeOther 304NotModified 305UseProxy 307TemporaryRedirect 308PermanentRedirect "
        + "400BadRequest 401Unauthorized 402PaymentRequired 403Forbidden 404NotFound 405MethodNotAllowed 406NotAcceptable 407ProxyAuthenticationRequired 408RequestTimeout 409Conflict "
        + "410Gone 411LengthRequired 412PreconditionFailed 413PayloadTooLarge 414UriTooLong 415UnsupportedMediaType 416RangeNotSatisfiable 417ExpectationFailed 421MisdirectedRequest "
        + "422UnprocessableEntity 423Locked 424FailedDependency 425TooEarly 426UpgradeRequired 428PreconditionRequired 429TooManyRequests 431RequestHeaderFieldsTooLarge "
        + "451UnavailableForLegalReasons 500InternalServerError 501NotImplemented 502BadGateway 503ServiceUnavailable 504GatewayTimeout 505HttpVersionNotSupported "
        + "506VariantAlsoNegotiates 507InsufficientStorage 508LoopDetected 510NotExtended 511NetworkAuthenticationRequired"
    )
        .Split(' ')
        .ToDictionary(entry => int.Parse(entry.Substring(0, 3), CultureInfo.InvariantCulture), entry => entry.Substring(3));

    public static string Of(int status) =>
        status switch
        {
            0 => "Default",
            < 100 => $"Status{Invariant.Text(status)}XX",
            _ => Known.TryGetValue(status, out var name) ? name : "Status" + Invariant.Text(status),
        };
}
