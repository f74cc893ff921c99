using LcdFirmware.Simulator;
using LcdFirmware.StandIns;
using DateTime = LcdFirmware.StandIns.DateTime;

namespace nanoFramework.Runtime.Native;

[StandIn("nanoFramework.Runtime.Native")]
public static class Rtc
{
    /// <summary>Sets the wall clock, to the whole second.</summary>
    public static bool SetSystemTime(DateTime time)
    {
        Board.Current.WallClock = new System.DateTime(time.Ticks - (time.Ticks % TimeSpan.TicksPerSecond), DateTimeKind.Utc);
        return true;
    }
}
