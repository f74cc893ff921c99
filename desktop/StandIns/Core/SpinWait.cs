using LcdFirmware.Simulator;

namespace LcdFirmware.StandIns.Mscorlib;

/// <summary>Stands in for mscorlib's <c>System.Threading.SpinWait</c>.</summary>
[StandIn("mscorlib", Namespace = "System.Threading")]
public readonly struct SpinWait
{
    private const int QuantumMilliseconds = 20;

    /// <summary>Up to 20 ms, this holds up every thread for the whole ticks in that time. Longer, it sleeps.</summary>
    public static void SpinUntil(int millisecondsTimeout)
    {
        if (millisecondsTimeout is < 0 or > QuantumMilliseconds)
        {
            Thread.Sleep(millisecondsTimeout);
            return;
        }

        Board board = Board.Current;
        long time = millisecondsTimeout * Nanoseconds.PerMillisecond;
        board.Scheduler.SpendUninterrupted(time - (time % board.Profile.TickStep));
        Thread.SpinWait(1);
    }

    public static void SpinUntil(TimeSpan timeout) => SpinUntil(Thread.Milliseconds(timeout));

    public void SpinOnce() => Thread.SpinWait(1);
}
