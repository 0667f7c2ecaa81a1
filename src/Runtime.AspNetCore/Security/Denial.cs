namespace MultipartGen.Security;

/// <summary>Why a caller is kept out.</summary>
/// <param name="Status">401 or 403.</param>
/// <param name="Reason">A fixed word, for logs and metric tags.</param>
/// <param name="Schemes">The authentication schemes that get to add their challenge, or to hear of the refusal.</param>
/// <param name="Detail">What the caller is told beyond the status.</param>
sealed record Denial(int Status, string Reason, IEnumerable<string> Schemes, string? Detail = null)
{
    public static Denial CrossSite { get; } =
        new(
            StatusCodes.Status403Forbidden,
            "cross_site",
            [],
            "A form from another site cannot use a cookie or another credential that the browser sends by itself. "
                + "A site that may is named in TrustedOrigins."
        );

    public static Denial Unauthenticated(IEnumerable<string> schemes) => new(StatusCodes.Status401Unauthorized, "unauthenticated", schemes);

    public static Denial Forbidden(IEnumerable<string> schemes) => new(StatusCodes.Status403Forbidden, "forbidden", schemes);
}
