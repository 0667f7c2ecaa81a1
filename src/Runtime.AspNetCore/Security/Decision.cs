using System.Security.Claims;

namespace MultipartGen.Security;

/// <summary>What a guard decided. As a feature of the request, it spares the endpoint a second decision.</summary>
/// <param name="Guard">Who decided. A request that is executed again may meet another.</param>
/// <param name="Caller">Whom the spec's schemes identified. Null for anonymous access.</param>
/// <param name="Denial">Why the caller is kept out. Null lets the caller in.</param>
sealed record Decision(SecurityGuard Guard, ClaimsPrincipal? Caller, Denial? Denial)
{
    /// <summary>Whether the response caching middleware had its turn before this was decided.</summary>
    public bool IsBehindResponseCache { get; init; }
}
