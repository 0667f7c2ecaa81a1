namespace MultipartGen.Tests;

/// <summary>Time that moves only when it is asked for, and timers that fire only when told to.</summary>
sealed class ManualClock : TimeProvider
{
    long ticks;

    public TimeSpan Step { get; set; }

    public Action Fire { get; private set; }

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => Interlocked.Add(ref ticks, Step.Ticks);

    public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
    {
        Fire += () => callback(state);
        return new IdleTimer();
    }

    sealed class IdleTimer : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period) => true;

        public void Dispose() { }

        public ValueTask DisposeAsync() => default;
    }
}
