using MultipartGen;

namespace Uploader;

/// <summary>Draws on the thread that reports. <see cref="Progress{T}"/> would post each report, and they could arrive out of order.</summary>
sealed class ProgressBar : IProgress<TransferProgress>
{
    const int Width = 40;

    long shownPercent = -1;

    public void Report(TransferProgress value)
    {
        if (value.TotalBytes is not { } total || value.Bytes * 100 / total == shownPercent)
            return;

        shownPercent = value.Bytes * 100 / total;
        var bar = new string('#', (int)(value.Bytes * Width / total));
        Console.Error.Write($"\r[{bar,-Width}] {shownPercent,3}% of {total:N0} bytes");
        if (value.Bytes == total)
            Console.Error.WriteLine();
    }
}
