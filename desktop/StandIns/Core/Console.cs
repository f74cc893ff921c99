using LcdFirmware.Simulator;

namespace LcdFirmware.StandIns;

/// <summary>Stands in for mscorlib's <c>System.Console</c>: the board's debug output, which shows a line once it is ended.</summary>
[StandIn("mscorlib", Namespace = "System")]
public static class Console
{
    public static void Write(string? value)
    {
        if (Board.CurrentOrNull is not { } board)
        {
            System.Console.Write(value);
            return;
        }

        OpenLine open = board.Peripheral<OpenLine>();
        string[] lines = (open.Text + value).Split('\n');
        open.Text = lines[^1];
        foreach (string line in lines[..^1])
        {
            board.WriteDebugLine(line.TrimEnd('\r'));
        }
    }

    public static void WriteLine() => WriteLine("");

    public static void WriteLine(string? value)
    {
        if (Board.CurrentOrNull is { } board)
        {
            EndLine(board, value);
        }
        else
        {
            System.Console.WriteLine(value);
        }
    }

    /// <summary>Shows what was written after the last line end, for when a run is over.</summary>
    internal static void Flush(Board board)
    {
        if (board.Peripheral<OpenLine>().Text.Length > 0)
        {
            EndLine(board, "");
        }
    }

    private static void EndLine(Board board, string? rest)
    {
        OpenLine open = board.Peripheral<OpenLine>();
        string line = open.Text + rest;
        open.Text = "";
        board.WriteDebugLine(line);
    }

    private sealed class OpenLine
    {
        public string Text { get; set; } = "";
    }
}
