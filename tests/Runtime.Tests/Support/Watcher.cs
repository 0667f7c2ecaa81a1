namespace MultipartGen.Tests;

/// <summary>Hears of progress at once, where <see cref="Progress{T}"/> would post it to another thread.</summary>
sealed class Watcher(Action<TransferProgress> report) : IProgress<TransferProgress>
{
    public void Report(TransferProgress value) => report(value);
}
