namespace Load;

/// <summary>Notes failures and goes on, so that one run shows them all.</summary>
static class Verdict
{
    public static int ExitCode { get; private set; }

    public static void Require(bool holds, string otherwise)
    {
        if (holds)
            return;
        Console.WriteLine($"FAILED: {otherwise}");
        ExitCode = 1;
    }

    public static string MiB(long bytes) => $"{bytes / 1048576.0:F1} MiB";
}
