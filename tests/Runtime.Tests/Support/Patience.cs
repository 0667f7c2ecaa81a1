namespace MultipartGen.Tests;

/// <summary>Turns a hang into a failure.</summary>
static class Patience
{
    static readonly TimeSpan Longest = TimeSpan.FromSeconds(30);

    public static Task Soon(this Task task) => task.WaitAsync(Longest);

    public static Task<T> Soon<T>(this Task<T> task) => task.WaitAsync(Longest);

    public static async Task UntilAsync(Func<bool> holds)
    {
        using var patience = new CancellationTokenSource(Longest);
        while (!holds())
            await Task.Delay(10, patience.Token);
    }

    public static TaskCompletionSource<T> Signal<T>() => new(TaskCreationOptions.RunContinuationsAsynchronously);

    public static TaskCompletionSource Signal() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
