namespace MultipartGen.Schema;

/// <summary>What a rule has made of a value.</summary>
enum Verdict : byte
{
    Unknown,
    Holds,

    /// <summary>It holds, with text that lacks a format which is not enforced.</summary>
    HoldsButForFormat,

    /// <summary>It failed while alternatives were tried, so its faults are not on record.</summary>
    Fails,

    /// <summary>It failed, and its faults are on record.</summary>
    Reported,
}
