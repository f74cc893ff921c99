using LcdFirmware.Simulator;

namespace LcdFirmware.StandIns;

/// <summary>Stands in for mscorlib's <c>System.Threading.ManualResetEvent</c>. Time-outs step and end early as sleeps do.</summary>
public sealed class ManualResetEvent(bool initialState)
{
    // Waiters wait on this rather than on the event itself, which the firmware may also use as a lock.
    private readonly object _signal = new();
    private bool _isSet = initialState;

    public bool Set()
    {
        _isSet = true;
        while (Board.CurrentOrNull?.Scheduler.Signal(_signal) is not null)
        {
            // Every waiter goes on.
        }

        return true;
    }

    public bool Reset()
    {
        _isSet = false;
        return true;
    }

    public bool WaitOne() => WaitOne(Timeout.Infinite, false);

    public bool WaitOne(int millisecondsTimeout, bool exitContext)
    {
        Board board = Board.Current;
        if (millisecondsTimeout == 0)
        {
            // The call itself takes time, or a loop that polls the event would stop the clock.
            board.Scheduler.Spend(board.Profile.ToggleCost);
        }

        if (_isSet)
        {
            return true;
        }

        return board.Scheduler.Wait(_signal, board.DeadlineAfter(millisecondsTimeout));
    }
}
