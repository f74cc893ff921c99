using LcdFirmware.Display;
using LcdFirmware.LcdSim.Options;
using LcdFirmware.LcdSim.Reports;
using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Running;

/// <summary>Keeps simulated time in step with real time, with the keyboard on the keypad and the glass on the screen.</summary>
internal static class InteractiveRun
{
    private const string Legend = "↑ ↓ move   Enter or → select   Esc or ← back   Q quit";

    // Long enough for the firmware to see a button released before the keyboard repeats it.
    private const long PauseAfterKey = 50 * Nanoseconds.PerMillisecond;

    // Time in which the process was suspended is not made up for.
    private const long LongestAdvance = Nanoseconds.PerSecond;

    /// <summary>Runs until the user quits, or up to a time from power-on.</summary>
    /// <param name="terminal">Where to draw, and to take keys from.</param>
    /// <param name="simulation">What to run.</param>
    /// <param name="keypad">What the keys press.</param>
    /// <param name="end">When to stop.</param>
    /// <param name="goesOn">Is given each turn's key, or null, and says whether to take another turn.</param>
    /// <param name="footer">Lines to show under the legend.</param>
    public static void Run(ITerminal terminal, Simulation simulation, Keypad keypad, long end, Func<ConsoleKeyInfo?, bool>? goesOn = null, IReadOnlyList<string>? footer = null)
    {
        string[] below = [Legend, .. footer ?? []];
        var dots = new GlassDots(linesBesides: below.Length);
        long target = simulation.Now;
        while (simulation.Now < end)
        {
            terminal.Draw([.. dots.Lines(simulation.Bench.Sockets, terminal.Window) ?? SimulationReport.Glasses(simulation), .. below]);
            (ConsoleKeyInfo? pressed, TimeSpan elapsed) = terminal.Poll();
            target += Math.Min((long)elapsed.TotalNanoseconds, LongestAdvance);
            simulation.RunUntil(Math.Min(target, end));
            if (pressed is { Key: ConsoleKey.Q } or { Key: ConsoleKey.C or ConsoleKey.D, Modifiers: ConsoleModifiers.Control } || goesOn?.Invoke(pressed) == false)
            {
                return;
            }

            if (KeyOf(pressed?.Key) is not Key.None and var key)
            {
                keypad.Play(new KeyStep(key), PauseAfterKey);
                target = simulation.Now;
            }
        }
    }

    private static Key KeyOf(ConsoleKey? key) => key switch
    {
        ConsoleKey.UpArrow => Key.Up,
        ConsoleKey.DownArrow => Key.Down,
        ConsoleKey.Enter or ConsoleKey.RightArrow or ConsoleKey.Spacebar => Key.Enter,
        ConsoleKey.Escape or ConsoleKey.LeftArrow or ConsoleKey.Backspace => Key.Back,
        _ => Key.None,
    };
}
