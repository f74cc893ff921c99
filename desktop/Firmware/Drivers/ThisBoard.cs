using LcdFirmware.Simulator;

namespace LcdFirmware.Drivers;

/// <summary>Stands in for the firmware's file of this name: what is static on a real board is kept once for each simulated one.</summary>
internal static class ThisBoard
{
    public static SharedLines Lines => Board.Current.Peripheral<SharedLines>();
}
