#nullable disable
#pragma warning disable // These are the board's names and shapes, and no part of the assembly's API. See Aliases.cs.

using Microsoft.CodeAnalysis;
using StandIns = LcdFirmware.StandIns;

namespace System.Threading
{
    [Embedded]
    internal static class Monitor
    {
        public static void Enter(object obj) => StandIns.Locks.Enter(obj);
        public static void Exit(object obj) => StandIns.Locks.Exit(obj);
    }

    [Embedded]
    public sealed class Thread : StandIns.Thread
    {
        public Thread(ThreadStart start) : base(start) { }

        // `using static` does not see inherited members.
        public static new StandIns.Thread CurrentThread => StandIns.Thread.CurrentThread;
        public static new void Sleep(int millisecondsTimeout) => StandIns.Thread.Sleep(millisecondsTimeout);
        public static new void Sleep(TimeSpan timeout) => StandIns.Thread.Sleep(timeout);
        public static new void SpinWait(int iterations) => StandIns.Thread.SpinWait(iterations);
    }

    [Embedded]
    public sealed class Timer : StandIns.Mscorlib.Timer
    {
        public Timer(TimerCallback callback, object state, int dueTime, int period) : base(callback, state, dueTime, period) { }
        public Timer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period) : base(callback, state, dueTime, period) { }
    }

    [Embedded]
    public sealed class AutoResetEvent : StandIns.AutoResetEvent
    {
        public AutoResetEvent(bool initialState) : base(initialState) { }
    }

    [Embedded]
    public sealed class ManualResetEvent : StandIns.ManualResetEvent
    {
        public ManualResetEvent(bool initialState) : base(initialState) { }
    }

    [Embedded]
    internal static class WaitHandle
    {
        public const int WaitTimeout = StandIns.WaitHandle.WaitTimeout;

        public static bool WaitAll(StandIns.WaitHandle[] waitHandles) => StandIns.WaitHandle.WaitAll(waitHandles);
        public static bool WaitAll(StandIns.WaitHandle[] waitHandles, int millisecondsTimeout, bool exitContext) => StandIns.WaitHandle.WaitAll(waitHandles, millisecondsTimeout, exitContext);
        public static int WaitAny(StandIns.WaitHandle[] waitHandles) => StandIns.WaitHandle.WaitAny(waitHandles);
        public static int WaitAny(StandIns.WaitHandle[] waitHandles, int millisecondsTimeout, bool exitContext) => StandIns.WaitHandle.WaitAny(waitHandles, millisecondsTimeout, exitContext);
    }

    [Embedded]
    public struct SpinWait
    {
        public static void SpinUntil(int millisecondsTimeout) => StandIns.Mscorlib.SpinWait.SpinUntil(millisecondsTimeout);
        public static void SpinUntil(TimeSpan timeout) => StandIns.Mscorlib.SpinWait.SpinUntil(timeout);
        public void SpinOnce() => default(StandIns.Mscorlib.SpinWait).SpinOnce();
    }
}
