namespace Petstore;

static partial class Log
{
    [LoggerMessage(LogLevel.Warning, "Could not clean up after the failed upload {Key}.")]
    public static partial void CleanUpFailed(this ILogger logger, Exception exception, string key);

    [LoggerMessage(LogLevel.Information, "Swept {Count} unfinished uploads.")]
    public static partial void Swept(this ILogger logger, int count);

    [LoggerMessage(LogLevel.Warning, "Could not sweep the unfinished uploads. The next sweep will try again.")]
    public static partial void SweepFailed(this ILogger logger, Exception exception);
}
