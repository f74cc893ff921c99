using System.Globalization;
using System.Text;
using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Options;

/// <summary>Reads the small values that options take, as people type them, and the same in every culture.</summary>
internal static class Parse
{
    // Past 2^32 ms, and far from where a count of nanoseconds overflows.
    private const long MostMilliseconds = 10_000_000_000;

    /// <summary>A time, in milliseconds unless it has a unit, as nanoseconds.</summary>
    public static long Time(string what, string text) => Quantity(what, text, MillisecondsIn) is <= MostMilliseconds and var milliseconds
        ? (long)(milliseconds * Nanoseconds.PerMillisecond)
        : throw new BadInputException($"{what} cannot be '{text}': use a number of milliseconds from 0 to {MostMilliseconds}, or a unit, as in 1.5s, 10min or 2h.");

    /// <summary>A frequency, in kilohertz unless it has a unit, to the nearest kilohertz.</summary>
    public static int Kilohertz(string what, string text, int min, int max) => Quantity(what, text, KilohertzIn) is { } kilohertz && kilohertz >= min && kilohertz <= max
        ? (int)Math.Round(kilohertz)
        : throw new BadInputException($"{what} cannot be '{text}': use a number of kHz from {min} to {max}.");

    public static int Integer(string what, string text, int min, int max) =>
        int.TryParse(TypedNumber.Normalize(what, text), NumberStyles.None, CultureInfo.InvariantCulture, out int value) && value >= min && value <= max
            ? value
            : throw new BadInputException($"{what} cannot be '{text}': use a whole number from {min} to {max}.");

    /// <summary>The choice of that name, in any case and with any hyphens or spaces.</summary>
    public static T OneOf<T>(string what, string text, params IReadOnlyList<(string Name, T Value)> choices) =>
        choices.FirstOrDefault(choice => Plain(choice.Name) == Plain(text)) is { Name: not null } found
            ? found.Value
            : throw new BadInputException($"{what} cannot be '{text}': use {string.Join(", ", choices.Select(choice => choice.Name))}.");

    public static int Bus(string text) => OneOf("--bus", WithoutBits(text), ("4", 4), ("8", 8));

    public static BoardProfile Board(string text) => OneOf("--board", text, [.. BoardProfile.All.Select(board => (board.Name, board))]);

    /// <summary>A name without what people spell differently: case, spaces, hyphens, and raised or wide letters.</summary>
    public static string Plain(string name) =>
        string.Concat(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(name)).Normalize(NormalizationForm.FormKC).Where((c, at) => at == 0 || c is not ('-' or '_')).Where(c => !char.IsWhiteSpace(c)))
            .ToUpperInvariant();

    /// <summary>"4" for "4-bit".</summary>
    public static string WithoutBits(string bus) => Plain(bus) is [_, 'B', 'I', 'T'] or [_, 'B', 'I', 'T', 'S'] ? bus.Trim()[..1] : bus;

    private static decimal? MillisecondsIn(string unit) => unit switch
    {
        "us" or "µs" or "μs" => 0.001m,
        "" or "ms" or "msec" => 1,
        "s" or "sec" or "secs" or "second" or "seconds" => 1000,
        "m" or "min" or "mins" or "minute" or "minutes" => 60_000,
        "h" or "hour" or "hours" => 3_600_000,
        "d" or "day" or "days" => 86_400_000,
        _ => null,
    };

    private static decimal? KilohertzIn(string unit) => unit switch
    {
        "hz" => 0.001m,
        "" or "k" or "khz" => 1,
        "mhz" => 1000,
        _ => null,
    };

    // A number that is not negative, times the size of the unit after it; null if it is neither.
    private static decimal? Quantity(string what, string text, Func<string, decimal?> sizeOf)
    {
        string typed = text.Trim();
        int unitStart = Array.FindLastIndex(typed.ToCharArray(), c => c == '.' || char.IsAsciiDigit(c)) + 1;
        return sizeOf(typed[unitStart..].Trim().ToLowerInvariant()) is { } size
            && decimal.TryParse(TypedNumber.Normalize(what, typed[..unitStart]), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal count)
            && count <= long.MaxValue
                ? count * size
                : null;
    }
}
