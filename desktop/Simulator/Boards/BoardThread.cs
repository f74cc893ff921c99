namespace LcdFirmware.Simulator;

/// <summary>A firmware thread. It is a real thread that runs only while it holds the scheduler's baton.</summary>
internal sealed class BoardThread
{
    private readonly object _gate = new();
    private bool _hasBaton;

    internal BoardThread(int id, bool isUrgent) => (Id, IsUrgent) = (id, isUrgent);

    public int Id { get; }

    public bool IsAlive { get; internal set; } = true;

    /// <summary>Whether it goes first at a switch, as the thread that delivers pin events does.</summary>
    internal bool IsUrgent { get; }

    /// <summary>The time from which it can run.</summary>
    internal long ReadyAt { get; set; }

    /// <summary>Whose signal it waits for, if any.</summary>
    internal object? Awaited { get; set; }

    /// <summary>Tells who holds what it waits for, if that is a lock.</summary>
    internal Func<BoardThread?>? Holder { get; set; }

    /// <summary>The thread whose lock or whose end it waits for.</summary>
    internal BoardThread? Blocker => Awaited is null ? null : Holder?.Invoke() ?? Awaited as BoardThread;

    /// <summary>When it last slept, or waited for anything but a lock.</summary>
    internal long AwakeSince { get; set; }

    /// <summary>Whether it has since run so many free instructions that they had to be given time.</summary>
    internal bool IsRunaway { get; set; }

    /// <summary>As <c>ThreadPriority</c>. Each level doubles a thread's share of the turns.</summary>
    internal int Priority { get; set; } = 2;

    internal int TimesPassedOver { get; set; }

    internal bool IsSuspended { get; set; }

    /// <summary>What to throw in it when it next runs.</summary>
    internal Exception? Interruption { get; set; }

    /// <summary>What was thrown in it when the board was switched off. The stack trace tells where it stood.</summary>
    internal Exception? EndedBy { get; set; }

    internal bool IsReadyAt(long time) => ReadyAt <= time && !IsSuspended;

    internal void GiveBaton()
    {
        lock (_gate)
        {
            _hasBaton = true;
            Monitor.Pulse(_gate);
        }
    }

    internal void AwaitBaton()
    {
        lock (_gate)
        {
            while (!_hasBaton)
            {
                Monitor.Wait(_gate);
            }

            _hasBaton = false;
        }
    }
}
