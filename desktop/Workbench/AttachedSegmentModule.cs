using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;

namespace LcdFirmware.Workbench;

/// <summary>An HT1621 module on a bench: what to open it with, and what it shows.</summary>
public sealed class AttachedSegmentModule
{
    internal AttachedSegmentModule(SegmentGlass module, SegmentPins pins, SegmentSocket socket) => (Module, Pins, Socket) = (module, pins, socket);

    /// <summary>The firmware's description of the glass.</summary>
    public SegmentGlass Module { get; }

    /// <summary>The pins that it is wired to.</summary>
    public SegmentPins Pins { get; }

    /// <summary>Its wires, where faults are injected.</summary>
    public SegmentSocket Socket { get; }

    /// <summary>Its controller: modes, RAM, tones and the log of transfers.</summary>
    public Ht1621Chip Chip => Socket.Chip;

    /// <summary>A snapshot of the lit segments, and what they read as.</summary>
    public SegmentGlassView Glass => Chip.Glass;

    /// <summary>Opens the display on its own thread, as a program on a board does.</summary>
    public SegmentDisplay Open() => SegmentDisplay.Open(Module, Pins);

    /// <summary>Whether the glass shows this; see <see cref="AssertShows"/>.</summary>
    public bool Shows(string digits, string unit = "") =>
        Glass is { IsOn: true, IsDrivenRight: true } glass && glass.Digits == Pad(digits) && glass.Unit == unit;

    /// <summary>Fails with a picture of the difference unless the glass shows these digits at its right end, and this unit, with the right bias.</summary>
    public void AssertShows(string digits, string unit = "")
    {
        if (!Shows(digits, unit))
        {
            SegmentGlassView glass = Glass;
            string state = !glass.IsOn ? ", and the display is off" : !glass.IsDrivenRight ? ", and its bias or commons are wrong" : "";
            throw new BenchException($"The glass differs{state}.\nexpected |{Pad(digits)}| {unit}\nactual   |{glass.Digits}| {glass.Unit}");
        }
    }

    private string Pad(string digits) => digits.PadLeft(Chip.Model.Digits.Count + (Chip.Model.HasMinus ? 1 : 0) + digits.Count(c => c is '.' or ':'));
}
