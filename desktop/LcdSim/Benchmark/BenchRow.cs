using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Benchmark;

/// <summary>What one module costs on one bus and board. Times are nanoseconds.</summary>
/// <param name="Module">The module's name.</param>
/// <param name="Bus">4 or 8 data lines; null for a segment module.</param>
/// <param name="Read">Whether reads are allowed.</param>
/// <param name="Board">The board.</param>
/// <param name="Frame">Sending a frame in which everything changes.</param>
/// <param name="Digit">What one changed digit puts on the bus: bytes, or nibbles on a segment module.</param>
/// <param name="IdlePinCalls">Pin calls in steps that have nothing to do.</param>
/// <param name="FirstFrame">From power-on to the application's first frame.</param>
/// <param name="Healing">The share of the time spent healing, from 0 to 1.</param>
/// <param name="Violations">Rules that the driver broke meanwhile.</param>
internal sealed record BenchRow(string Module, int? Bus, bool Read, BoardProfile Board, FrameCost Frame, long Digit, long IdlePinCalls, long FirstFrame, double Healing, long Violations)
{
    public const double MostFrameRatio = 1.3;
    public const int MostForDigit = 2;
    public const long LatestFirstFrame = 150 * Nanoseconds.PerMillisecond;
    public const double MostHealing = 0.03;

    /// <summary>
    /// The names of the targets that this row misses. Start-up and healing have one on the esp32 board alone, and healing only without reads.
    /// The limit leaves out the interpreter, so the frame has none on a board that charges for it.
    /// </summary>
    public IReadOnlyList<string> Misses => [.. new (string Name, bool IsMissed)[]
    {
        ("frame", Board.InstructionCost == 0 && Frame.Ratio > MostFrameRatio),
        ("bursts", Frame.Bursts > 1),
        ("digit", Digit > MostForDigit),
        ("idle", IdlePinCalls > 0),
        ("first frame", Board == BoardProfile.Esp32 && FirstFrame > LatestFirstFrame),
        ("healing", Board == BoardProfile.Esp32 && !Read && Healing > MostHealing),
    }.Where(target => target.IsMissed).Select(target => target.Name)];
}

/// <summary>A frame's time beside its limit, and on a segment module how often CS fell for it.</summary>
internal sealed record FrameCost(long Time, long Limit, long? Bursts = null)
{
    public double Ratio => (double)Time / Limit;
}
