namespace MultipartGen.Schema;

/// <summary>How a message is read.</summary>
/// <param name="Settings">The limits in force.</param>
/// <param name="Direction">Which way the message travels.</param>
/// <param name="Strict">Whether constraints are enforced, as on a server.</param>
/// <param name="FillsDefaults">Whether an absent member takes its default.</param>
readonly record struct ReadMode(BodySettings Settings, Direction Direction, bool Strict, bool FillsDefaults)
{
    /// <summary>Set for a client's response, which is read by the rule of <see cref="Tolerance"/>.</summary>
    public DeviationLog? Deviations { get; init; }

    public static ReadMode Lenient(Direction direction) => new(BodySettings.Default, direction, Strict: false, FillsDefaults: false);
}
