namespace LcdFirmware.Simulator;

internal enum StallKind
{
    /// <summary>The threads wait, with no time-out, for a lock or the end of a thread that will never come.</summary>
    Deadlock,

    /// <summary>The threads keep the processor busy without ever sleeping.</summary>
    NeverSleeps,
}

/// <summary>Firmware threads that are getting nowhere.</summary>
internal sealed record Stall(StallKind Kind, IReadOnlyList<BoardThread> Threads)
{
    // Longer than opening the displays takes on the slowest board.
    private const long LongestAwake = 500 * Nanoseconds.PerMillisecond;

    /// <summary>What is wrong with these threads now, or null. A deadlock goes first.</summary>
    public static Stall? Find(IReadOnlyList<BoardThread> threads, long now)
    {
        BoardThread[] stuck = [.. threads.Where(thread => IsStuck(thread, threads.Count)).OrderBy(thread => thread.Id)];
        BoardThread[] busy = [.. threads.Where(thread => thread.IsReadyAt(now) && (thread.IsRunaway || now - thread.AwakeSince >= LongestAwake))];
        return stuck.Length > 0 ? new(StallKind.Deadlock, stuck) : busy.Length > 0 ? new(StallKind.NeverSleeps, busy) : null;
    }

    // Follows who waits for whom. With more steps than there are threads, it has gone round in a circle.
    private static bool IsStuck(BoardThread thread, int steps) => thread is { ReadyAt: Scheduler.Never, Blocker: { } blocker }
        && (steps == 0 || blocker is { IsAlive: false } or { ReadyAt: Scheduler.Never, Awaited: null } || IsStuck(blocker, steps - 1));
}
