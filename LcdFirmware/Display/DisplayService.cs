using System;
using System.Threading;
using LcdFirmware.Drivers;

namespace LcdFirmware.Display
{
    /// <summary>
    /// What both kinds of display share. Any thread may draw into a frame in RAM; the service sends what changed,
    /// and repairs the module at intervals so that noise cannot leave it garbled.
    /// </summary>
    public abstract class DisplayService : IDisposable
    {
        /// <summary>What <see cref="Animate"/> returns when nothing moves.</summary>
        internal const long Never = long.MaxValue;

        private const int LongestRest = 60_000;

        // Each try at a bus that is gone costs milliseconds and prints an exception, so after a few they are spaced out.
        private const int TriesBeforeBackingOff = 3;
        private const int RetryMilliseconds = 500;

        // Lets a burst of drawing calls finish, and keeps a caller that draws without pause from taking the CPU.
        private const int GatherMilliseconds = 20;

        /// <summary>Guards the frame. It is not held while the bus is in use, so drawing does not wait for the module.</summary>
        internal readonly object FrameLock = new object();

        /// <summary>Guards the bus and the captured frame. Take it before <see cref="FrameLock"/>, never inside it.</summary>
        internal readonly object BusLock = new object();

        /// <summary>
        /// Set before the bus is used and cleared after, under the bus lock. So whatever is thrown, and even if no handler
        /// can run for lack of memory, the next flush or step knows that the glass is in doubt.
        /// </summary>
        internal bool MustRepair;

        /// <summary>Set by the display's constructor.</summary>
        internal Healer Healer;

        // Not the frame lock: whoever unsubscribes may hold a lock that an update is waiting for.
        private readonly object _disposingLock = new object();
        private AutoResetEvent _wake;
        private Action _disposing;
        private bool _started;
        private bool _changed;
        private bool _animating;
        private bool _updating;
        private bool _serving;
        private bool _disposed;
        private bool _closeWanted;
        private bool _closed;
        private int _failedSteps;
        private long _animationDue;
        private long _due;

        internal DisplayService()
        {
        }

        /// <summary>Raised as the display is disposed of, before its last flush and with no lock held. A menu ends on this.</summary>
        public event Action Disposing
        {
            add
            {
                lock (_disposingLock)
                {
                    _disposing += value;
                }
            }

            remove
            {
                lock (_disposingLock)
                {
                    _disposing -= value;
                }
            }
        }

        /// <summary>Whether <see cref="Dispose"/> has been called.</summary>
        public bool IsDisposed => _disposed;

        /// <summary>Milliseconds between rounds of healing: 1750 by default, or 1500 with reads allowed or two controllers. 0 turns healing off.</summary>
        public int HealingPeriod
        {
            get => Healer.Period;
            set
            {
                Require.InRange("Healing period", value, 0, int.MaxValue);
                lock (FrameLock)
                {
                    Healer.Period = value;
                    MarkChanged();
                }
            }
        }

        /// <summary>The result of the last check.</summary>
        public DisplayHealth Health => Healer.Health;

        /// <summary>How often the module was found wrong. An outage counts once. Without reads only errors of the bus are seen.</summary>
        public int FaultCount => Healer.FaultCount;

        /// <summary>Runs <see cref="Step"/> on a thread of its own, which sleeps until there is work. A second call does nothing.</summary>
        public void Start()
        {
            lock (FrameLock)
            {
                if (!_started)
                {
                    _wake = new AutoResetEvent(false);
                    new Thread(Run).Start();
                    _started = true;
                }
            }
        }

        /// <summary>For a loop of your own that sleeps: has the display set an event whenever it wants a <see cref="Step"/> early. After <see cref="Start"/> it does nothing.</summary>
        /// <param name="signal">What the loop waits on.</param>
        public void WakeWith(AutoResetEvent signal)
        {
            Require.NotNull(nameof(signal), signal);
            lock (FrameLock)
            {
                if (!_started)
                {
                    _wake = signal;
                }
            }
        }

        /// <summary>Does what is due: animates, sends changes and heals. For programs that run their own loop instead of <see cref="Start"/>.</summary>
        /// <param name="now">Milliseconds of a clock that is never set, such as Environment.TickCount64.</param>
        /// <returns>Milliseconds until the next step is due, unless something is drawn first. Between two slices of healing that is 0.</returns>
        public int Step(long now)
        {
            if (MustRepair ? _failedSteps < TriesBeforeBackingOff || now >= _due : _changed || now >= _due)
            {
                bool wasFailing = MustRepair;
                if (!Serve(true, now) && MustRepair)
                {
                    _due = wasFailing ? now + RetryMilliseconds : 0;
                }
            }

            long rest = _due - now;
            return rest > 0 ? (int)rest : 0;
        }

        /// <summary>Sends what changed, and returns when it is on the glass. Inside <see cref="Update"/> it does nothing.</summary>
        public void Flush() => Serve(false, 0);

        /// <summary>Like <see cref="Flush"/>, and says whether it worked. If not, nothing is lost: the frame shows once the module works again.</summary>
        /// <returns>False if <see cref="Health"/> is <see cref="DisplayHealth.Failing"/>, inside <see cref="Update"/>, and after <see cref="Dispose"/>.</returns>
        public bool TryFlush() => Serve(false, 0) && Healer.Health != DisplayHealth.Failing;

        /// <summary>
        /// Makes several drawing calls appear together. Other threads wait to draw until it returns,
        /// so take any lock of your own before this call, not inside it.
        /// </summary>
        /// <param name="draw">Does the drawing. If it throws, the frame is put back as it was and the caller gets the exception.</param>
        public void Update(Action draw)
        {
            if (draw == null)
            {
                Require.NotNull(nameof(draw), draw);
            }

            bool wasDisposed = _disposed;
            try
            {
                lock (FrameLock)
                {
                    bool isInner = _updating;
                    try
                    {
                        _updating = true;
                        DrawWhole(draw);
                    }
                    finally
                    {
                        _updating = isInner;
                    }
                }
            }
            finally
            {
                if (_disposed && !wasDisposed)
                {
                    Dispose();
                }
            }
        }

        /// <summary>
        /// Ends the display's menu, sends what is still waiting, stops the thread and closes this display's pins. Later drawing has no effect.
        /// Inside <see cref="Update"/>, all this happens as the update ends.
        /// </summary>
        public void Dispose()
        {
            Action disposing;
            lock (FrameLock)
            {
                _disposed = true;
                if (_updating)
                {
                    return;
                }
            }

            lock (_disposingLock)
            {
                disposing = _disposing;
                _disposing = null;
            }

            try
            {
                if (disposing != null)
                {
                    Notify(disposing);
                }
            }
            finally
            {
                Close();
            }

            GC.SuppressFinalize(this);
        }

        /// <summary>For calls that need the bus: a step may hold it while it waits for the update to end.</summary>
        internal void RefuseInsideUpdate()
        {
            if (_updating && IsOwnUpdate())
            {
                throw new InvalidOperationException("Make this call outside Update.");
            }
        }

        /// <summary>Says that the frame differs from the glass, or that an animation began. Call it under <see cref="FrameLock"/>.</summary>
        internal void MarkChanged()
        {
            if (!_changed)
            {
                // First, or the thread could wake, find nothing to do and sleep again.
                _changed = true;
                try
                {
                    // Not ?. because Set returns a bool, which would need Nullable.
                    if (_wake != null && !_animating)
                    {
                        _wake.Set();
                    }
                }
                catch (OutOfMemoryException)
                {
                    _changed = false;
                    throw;
                }
            }
        }

        /// <summary>Under the frame lock: moves what moves, and returns when it next needs to, or <see cref="Never"/>.</summary>
        internal abstract long Animate(long now);

        /// <summary>Under the frame lock: runs drawing calls so that they all show, or none if one throws. It may be called within itself.</summary>
        internal abstract void DrawWhole(Action draw);

        /// <summary>Under both locks: copies the frame's changes to where the methods below work from.</summary>
        internal abstract void Capture();

        /// <summary>Under the bus lock: sends what differs between the captured frame and the glass.</summary>
        internal abstract void Send();

        /// <summary>Under the bus lock, once.</summary>
        internal abstract void CloseBus();

        // One handler's exception must not keep a menu from ending.
        private static void Notify(Action handlers)
        {
            foreach (Delegate handler in handlers.GetInvocationList())
            {
                try
                {
                    ((Action)handler)();
                }
                catch (Exception error)
                {
                    Console.WriteLine("A Disposing handler threw: " + error.Message);
                }
            }
        }

        private void Run()
        {
            bool gather = true;
            while (!_closed)
            {
                try
                {
                    if (gather)
                    {
                        Thread.Sleep(GatherMilliseconds);
                    }

                    // Stays set if memory runs out, so that the loop then pauses too.
                    gather = true;
                    int rest = Step(Environment.TickCount64);
                    if (rest == 0)
                    {
                        // Between two slices of healing, the other threads get their turn.
                        Thread.Sleep(0);
                    }

                    // A round of healing has no time to spare for gathering.
                    gather = _wake.WaitOne(rest, false) && !Healer.IsInRound;
                }
                catch (Exception)
                {
                    // Only a shortage of memory gets here, which the runtime does not always name as such. It may pass.
                }
            }
        }

        private void Close()
        {
            lock (BusLock)
            {
                // If a bus disposes of its display in mid-frame, the step that is under way comes back here.
                if (_closed || _serving)
                {
                    _closeWanted = !_closed;
                    return;
                }

                _closeWanted = false;
                Serve(false, 0);
                _closed = true;
                if (_wake != null)
                {
                    _wake.Set();
                }

                CloseBus();
            }
        }

        // Waits for another thread's update to end, so one that is still under way is the caller's.
        private bool IsOwnUpdate()
        {
            lock (FrameLock)
            {
                return _updating;
            }
        }

        // Says whether the frame was sent.
        private bool Serve(bool timed, long now)
        {
            if (_updating && IsOwnUpdate())
            {
                return false;
            }

            lock (BusLock)
            {
                if (_closed || _serving)
                {
                    _due = now + LongestRest;
                    return false;
                }

                // The handler only takes note: one that needs memory when there is none can end the thread.
                Exception failure = null;
                try
                {
                    _serving = true;
                    SendAndHeal(timed, now);
                }
                catch (Exception error)
                {
                    failure = error;
                }

                _serving = false;
                if (failure != null)
                {
                    NoteFailure(failure, timed);
                }

                if (_closeWanted)
                {
                    Close();
                }

                return failure == null;
            }
        }

        private void SendAndHeal(bool timed, long now)
        {
            bool recover = MustRepair;
            MustRepair = true;
            bool changed = (_changed || (timed && now >= _animationDue)) && TakeFrame(timed, now);
            if (recover)
            {
                Healer.Recover();
                _failedSteps = 0;
                _due = 0;
            }
            else
            {
                if (changed)
                {
                    Send();
                }

                if (timed)
                {
                    long healingDue = Healer.Step(now);
                    _due = healingDue < _animationDue ? healingDue : _animationDue;
                }
            }

            MustRepair = false;
        }

        // Says whether the frame had changed.
        private bool TakeFrame(bool timed, long now)
        {
            lock (FrameLock)
            {
                if (timed)
                {
                    // This step sends what moves, so nobody need be woken for it.
                    try
                    {
                        _animating = true;
                        _animationDue = Animate(now);
                    }
                    finally
                    {
                        _animating = false;
                    }
                }
                else
                {
                    // A flush may take away the news of an animation, which only a step can schedule.
                    _due = _animationDue = 0;
                }

                if (!_changed)
                {
                    return false;
                }

                Capture();
                _changed = false;
                if (timed && _started)
                {
                    // This step has seen all that the thread would be woken for.
                    _wake.Reset();
                }

                return true;
            }
        }

        private void NoteFailure(Exception failure, bool timed)
        {
            MustRepair = true;
            if (timed && _failedSteps < TriesBeforeBackingOff && failure is not OutOfMemoryException)
            {
                _failedSteps++;
            }

            if (!timed && _wake != null)
            {
                _wake.Set();
            }

            Healer.NoteFault(failure is OutOfMemoryException ? null : failure.Message, DisplayHealth.Failing);
        }
    }
}
