namespace MultipartGen.Schema;

/// <summary>How well a value meets a rule, from worst to best.</summary>
enum Fit
{
    None,

    /// <summary>It is valid, but holds text that lacks a format which is not enforced.</summary>
    ButForFormat,
    Full,
}
