using LcdFirmware.Drivers;

namespace LcdFirmware.Workbench;

/// <summary>Names the line that a module shares with no other, and by which it can therefore be told apart.</summary>
internal static class OwnLine
{
    public static string Of(ParallelPins pins) => $"E on pin {pins.Enable}";

    public static string Of(SegmentPins pins) => $"CS on pin {pins.ChipSelect}";
}
