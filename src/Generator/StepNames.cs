namespace MultipartGen.Generator;

/// <summary>The names under which the compiler tracks what was rerun.</summary>
internal static class StepNames
{
    public const string Documents = nameof(Documents);
    public const string Options = nameof(Options);
    public const string Load = nameof(Load);
    public const string Plan = nameof(Plan);
    public const string Emit = nameof(Emit);
}
