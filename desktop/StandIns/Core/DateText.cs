using System.Globalization;
using System.Text.RegularExpressions;

namespace LcdFirmware.StandIns;

/// <summary>Dates as a board writes and reads them: in English, and with fewer patterns than a PC knows.</summary>
internal static partial class DateText
{
    private const string StandardFormats = "dDfFgGmMoOrRstTuUyY";
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Format(System.DateTime date, string? format) => format switch
    {
        null or "" => date.ToString("G", Invariant),
        [char letter] => StandardFormats.Contains(letter) ? date.ToString(format, Invariant) : throw Bad(format),
        _ => Token().Replace(format, token => Expand(date, token.Value) ?? throw Bad(format)),
    };

    /// <summary>Reads one of the three forms, or gives null. As on a board, whatever follows is ignored, and a fraction is a count of ticks.</summary>
    public static System.DateTime? Parse(string text)
    {
        Match match = Date().Match(text);
        string[] forms = ["yyyy-M-d H:m:s'Z'", "yyyy-M-d'T'H:m:s", "d MMM yyyy H:m:s"];
        return System.DateTime.TryParseExact(match.Groups["date"].Value, forms, Invariant, DateTimeStyles.AllowInnerWhite, out System.DateTime date)
            ? date.AddTicks(int.Parse($"0{match.Groups["ticks"]}", Invariant))
            : null;
    }

    private static string? Expand(System.DateTime date, string token) => token switch
    {
        ['%' or '\\' or '\'' or '"'] => null,
        ['%', char letter] => Expand(date, $"{letter}"),
        ['\\', char literal] => $"{literal}",
        ['\'' or '"', .. string quoted, _] => Escape().Replace(quoted, "$1"),
        ['h' or 'H' or 'm' or 's', ..] => date.ToString($"%{token[0]}", Invariant).PadLeft(token.Length, '0'),
        ['f', ..] when token.Length > 7 => null,
        ['d' or 'M' or 'y' or 'f' or 't', ..] => date.ToString(token.Length == 1 ? $"%{token}" : token, Invariant),
        _ => token,
    };

    private static ArgumentException Bad(string format) => new($"A board cannot write a date as '{format}': use a pattern such as HH:mm, or one of the letters {StandardFormats}.");

    [GeneratedRegex("""(['"])(?:\\.|(?!\1)[^\\])*\1|\\.|%[^%]|[%\\'"]|(.)\2*""", RegexOptions.Singleline)]
    private static partial Regex Token();

    [GeneratedRegex(@"\\(.)", RegexOptions.Singleline)]
    private static partial Regex Escape();

    [GeneratedRegex(@"^(?:(?<date>[0-9-]+ +[0-9:]+Z)|(?<date>[0-9-]+T[0-9:]+)(?:\.(?<ticks>[0-9]{1,7}))?|(?i:mon|tue|wed|thu|fri|sat|sun), *(?<date>[0-9]+ +\w{3} +[0-9]+ +[0-9:]+))")]
    private static partial Regex Date();
}
