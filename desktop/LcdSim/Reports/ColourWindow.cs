using Spectre.Console;

namespace LcdFirmware.LcdSim.Reports;

/// <summary>A terminal that can show dots: its size in characters, and how many colours it has.</summary>
internal sealed record ColourWindow(int Width, int Height, ColorSystem Colours)
{
    private static readonly Lazy<ColorSystem> ConsoleColours = new(() =>
        !Console.IsOutputRedirected && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && AnsiConsole.Profile.Capabilities is { Ansi: true, Unicode: true } can
            ? can.ColorSystem
            : ColorSystem.NoColors);

    /// <summary>The window that a writer goes to. Null for a file or a pipe, with NO_COLOR, and where colours or block characters are missing.</summary>
    public static ColourWindow? Of(TextWriter output) =>
        output == Console.Out && ConsoleColours.Value != ColorSystem.NoColors ? new(Console.WindowWidth, Console.WindowHeight, ConsoleColours.Value) : null;
}
