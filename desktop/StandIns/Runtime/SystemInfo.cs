using LcdFirmware.Simulator;
using LcdFirmware.StandIns;

namespace nanoFramework.Runtime.Native;

[StandIn("nanoFramework.Runtime.Native")]
public static class SystemInfo
{
    public static string Platform => Board.Current.Profile.Platform;

    public static string TargetName => Board.Current.Profile.TargetName;

    public static string OEMString => "Simulated board";

    /// <summary>All zeros, since there is no firmware image.</summary>
    public static Version Version => new(0, 0, 0, 0);
}
