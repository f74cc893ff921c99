using LcdFirmware.LcdSim.Running;
using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>
/// What an unseen first run has found out about a program. The run that counts then has the modules plugged in from power-on, as a
/// board does, and can check faults against them before it writes any file. Times are nanoseconds from power-on.
/// </summary>
/// <param name="Displays">What the program opened.</param>
/// <param name="FirstFrameAt">When a glass first showed something, or null.</param>
/// <param name="InputsAt">When the program had opened its keys, or else its first other input; or 0.</param>
/// <param name="SpinsFrom">Since when a thread had not slept, if it never did again.</param>
internal sealed record Survey(IReadOnlyList<DisplayPart> Displays, long? FirstFrameAt, long InputsAt, long? SpinsFrom)
{
    /// <summary>How long a first frame is waited for.</summary>
    public const long Patience = 10 * Nanoseconds.PerSecond;

    // Past the usual splash screen, after which a program may open more.
    private const long AfterFirstFrame = 4 * Nanoseconds.PerSecond;

    // An input is seen as its opening begins, and a knob then waits for its pull-ups.
    private const long InputSettling = 100 * Nanoseconds.PerMillisecond;

    private const long CoarseSlice = 20 * Nanoseconds.PerMillisecond;

    // A program that draws without a pause has no better moment.
    private const long LongestFrame = 200 * Nanoseconds.PerMillisecond;

    public static Survey Of(ProgramSimulation simulation)
    {
        long? visibleAt = null, firstFrameAt = null, keysAt = null, pinsAt = null;
        while (simulation.Failure is null && simulation.Now < (firstFrameAt + AfterFirstFrame ?? Patience))
        {
            simulation.RunUntil(simulation.Now + (firstFrameAt is null && simulation.Displays.Parts.Count > 0 ? Nanoseconds.PerMillisecond : CoarseSlice));
            visibleAt ??= ShowsSomething(simulation) ? simulation.Now : null;
            firstFrameAt ??= visibleAt is not null && (simulation.IsAtRest || simulation.Now >= visibleAt + LongestFrame) ? simulation.Now : null;
            keysAt ??= simulation.Keypad.HasKeys ? simulation.Now : null;
            pinsAt ??= simulation.Keypad.Pins.Numbers.Count > 0 ? simulation.Now : null;
        }

        long? spinsFrom = simulation.Bench.Board.Scheduler.FindStall() is { Kind: StallKind.NeverSleeps } stall ? stall.Threads.Min(thread => thread.AwakeSince) : null;
        return new([.. simulation.Displays.Parts], firstFrameAt, (keysAt ?? pinsAt) + InputSettling ?? 0, spinsFrom);
    }

    private static bool ShowsSomething(Simulation simulation) =>
        simulation.Lcds.Any(lcd => !lcd.Glass.Rows.All(string.IsNullOrWhiteSpace)) || simulation.SegmentModules.Any(module => module.Glass.Lit.Count > 0);
}
