using LcdFirmware.Simulator;

namespace LcdFirmware.StandIns;

/// <summary>Stands in for mscorlib's <c>System.Threading.WaitHandle</c>. Time-outs step and end early as sleeps do.</summary>
[StandIn("mscorlib", Namespace = "System.Threading")]
public abstract class WaitHandle : MarshalByRefObject
{
    public const int WaitTimeout = 0x102;

    private readonly List<Waiter> _waiters = [];
    private readonly bool _resetsItself;
    private bool _isSet;

    protected WaitHandle()
    {
    }

    private protected WaitHandle(bool isSet, bool resetsItself) => (_isSet, _resetsItself) = (isSet, resetsItself);

    public static bool WaitAll(WaitHandle[] waitHandles) => WaitAll(waitHandles, Timeout.Infinite, false);

    public static bool WaitAll(WaitHandle[] waitHandles, int millisecondsTimeout, bool exitContext) => new Waiter(waitHandles, needsAll: true).Wait(millisecondsTimeout) != WaitTimeout;

    public static int WaitAny(WaitHandle[] waitHandles) => WaitAny(waitHandles, Timeout.Infinite, false);

    public static int WaitAny(WaitHandle[] waitHandles, int millisecondsTimeout, bool exitContext) => new Waiter(waitHandles, needsAll: false).Wait(millisecondsTimeout);

    public virtual bool WaitOne() => WaitOne(Timeout.Infinite, false);

    public virtual bool WaitOne(int millisecondsTimeout, bool exitContext) => WaitAny([this], millisecondsTimeout, exitContext) != WaitTimeout;

    private protected bool Become(bool isSet)
    {
        _isSet = isSet;
        for (int i = 0; _isSet && i < _waiters.Count; i++)
        {
            _waiters[i].WakeIfSatisfied();
        }

        return true;
    }

    /// <summary>One call that waits. Its thread waits on this rather than on an event, which the firmware may also use as a lock.</summary>
    private sealed class Waiter(WaitHandle[] handles, bool needsAll)
    {
        private readonly Board _board = Board.Current;
        private int _result = WaitTimeout;

        private bool IsSatisfied => needsAll ? handles.All(handle => handle._isSet) : handles.Any(handle => handle._isSet);

        public int Wait(int milliseconds)
        {
            if (milliseconds == 0)
            {
                // The call itself takes time, or a loop that polls the event would stop the clock.
                _board.Scheduler.Spend(_board.Profile.ToggleCost);
            }

            if (IsSatisfied)
            {
                Take();
                return _result;
            }

            Array.ForEach(handles, handle => handle._waiters.Add(this));
            try
            {
                Thread.Await(_board, this, milliseconds);
                return _result;
            }
            finally
            {
                Array.ForEach(handles, handle => handle._waiters.Remove(this));
            }
        }

        public void WakeIfSatisfied()
        {
            if (IsSatisfied && _board.Scheduler.Signal(this) is not null)
            {
                Take();
            }
        }

        public override string ToString() => "an event";

        private void Take()
        {
            _result = Array.FindIndex(handles, handle => handle._isSet);
            foreach (WaitHandle handle in needsAll ? handles : [handles[_result]])
            {
                handle._isSet = !handle._resetsItself;
            }
        }
    }
}
