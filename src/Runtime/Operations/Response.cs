namespace MultipartGen.CompilerServices;

/// <summary>One case of a response: a status or a range of them, in one media type.</summary>
/// <param name="status">A code, 1 to 5 for a range such as 4XX, or 0 for the default.</param>
/// <param name="media">The body, if there is one.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Response(int status, Media? media = null)
{
    internal const int BodySlot = CaseRow.Value;
    internal const int StatusSlot = CaseRow.Status;
    internal const int FirstHeaderSlot = CaseRow.FirstHeader;

    /// <summary>The headers, in the order of their slots.</summary>
    public Field[] Headers { get; init; } = [];

    internal Media? Media => media;

    /// <summary>A code, 1 to 5 for a range, or 0 for the default.</summary>
    internal int Status => status;

    internal int? FixedStatus => status >= 100 ? status : null;

    internal bool IsSuccess => status is 2 or (>= 200 and < 300);

    internal static bool AllowsBody(int code) => code is >= 200 and not (204 or 205 or 304);

    /// <summary>How closely this fits a status: 0 for not at all, up to 3 for exactly.</summary>
    internal int Fit(int code)
    {
        if (status == code)
            return 3;
        if (status == code / 100)
            return 2;
        return status == 0 ? 1 : 0;
    }
}
