using System.Text.RegularExpressions;
using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Reports;

/// <summary>A glass as lines of text: its module's name, then what it shows in a box.</summary>
internal static partial class GlassText
{
    /// <param name="glass">What a character module shows.</param>
    /// <param name="read">What a cell reads as; null for the ROM's chart alone.</param>
    public static IReadOnlyList<string> Lines(CharacterGlass glass, Func<GlassCell, string>? read = null) => Box(Title(glass), Rows(glass, read), glass.Model.Columns);

    public static IReadOnlyList<string> Lines(SegmentGlassView glass)
    {
        const int UnitWidth = 5;
        int digitsWidth = glass.Model.Digits.Count + 1;
        string row = $"{glass.Digits.PadLeft(digitsWidth)} {glass.Unit,-UnitWidth}";
        return Box(Title(glass), [row], row.Length);
    }

    public static string Title(CharacterGlass glass) => Title(
        glass.Model.Name,
        glass.DisplayOn ? null : "display off",
        glass.Backlight ? null : "backlight off",
        glass.Cursor is var (column, row) ? $"cursor at column {column} of row {row}" : null);

    public static string Title(SegmentGlassView glass) => Title(glass.Model.Name, !glass.IsOn ? "display off" : glass.IsDrivenRight ? null : "wrong bias or commons");

    /// <summary>Each row as a person reads it.</summary>
    public static IReadOnlyList<string> Rows(CharacterGlass glass, Func<GlassCell, string>? read = null) =>
        [.. (read is null ? glass.Rows : glass.Read(read)).Select(row => RingOutsideKana().Replace(row, "°"))];

    private static string Title(params string?[] parts) => string.Join(", ", parts.OfType<string>());

    private static string[] Box(string title, IReadOnlyList<string> rows, int width) =>
    [
        title,
        $"┌{new string('─', width)}┐",
        .. rows.Select(row => $"│{row}│"),
        $"└{new string('─', width)}┘",
    ];

    // ROM A00's small ring is a sound mark after ha, hi, fu, he or ho, and a degree sign anywhere else.
    [GeneratedRegex("(?<![ﾊ-ﾎ])ﾟ")]
    private static partial Regex RingOutsideKana();
}
