using LcdFirmware.LcdSim.Reports;

namespace LcdFirmware.LcdSim.Running;

/// <summary>A keyboard, a clock, and a few lines of the screen that can be drawn again. Disposing of it takes those lines away.</summary>
internal interface ITerminal : IDisposable
{
    /// <summary>Its present size and its colours; null if it is to show text only.</summary>
    ColourWindow? Window => null;

    /// <summary>Waits a moment for a key, and gives it, or null, with the real time since the last call.</summary>
    (ConsoleKeyInfo? Key, TimeSpan Elapsed) Poll();

    /// <summary>Replaces the lines that were drawn last.</summary>
    void Draw(IReadOnlyList<string> lines);
}
