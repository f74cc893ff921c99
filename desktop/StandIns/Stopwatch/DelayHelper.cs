using LcdFirmware.StandIns;
using LcdFirmware.StandIns.Packages;

namespace System.Device;

/// <summary>Busy waits on the uptime, so the shortest lasts until the next tick.</summary>
[StandIn("System.Diagnostics.Stopwatch")]
public static class DelayHelper
{
    public static void Delay(TimeSpan time, bool allowThreadYield)
    {
        long end = Stopwatch.GetTimestamp() + time.Ticks;
        while (Stopwatch.GetTimestamp() < end)
        {
            // Each reading of the clock takes time.
        }
    }

    public static void DelayMicroseconds(int microseconds, bool allowThreadYield) => Delay(TimeSpan.FromMicroseconds(microseconds), allowThreadYield);

    public static void DelayMilliseconds(int milliseconds, bool allowThreadYield) => Delay(TimeSpan.FromMilliseconds(milliseconds), allowThreadYield);
}
