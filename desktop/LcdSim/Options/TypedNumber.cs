using System.Text.RegularExpressions;

namespace LcdFirmware.LcdSim.Options;

/// <summary>Understands the marks that people put in numbers, whatever their country. A lone point is always the decimal one.</summary>
internal static partial class TypedNumber
{
    /// <summary>The same number with a point for decimals and no mark between thousands. What is no number comes back for the caller to refuse.</summary>
    public static string Normalize(string what, string text)
    {
        string number = text.Trim().Replace('−', '-');
        if (TwoReadings().IsMatch(number))
        {
            throw new BadInputException($"{what} '{text}' has two readings: write {number.Replace(",", "")} or {number.Replace(',', '.')}.");
        }

        return Grouped().Match(number) is { Success: true } grouped && (grouped.Groups["mark"].Value != "." || number.Count(c => c is '.' or ',') > 1)
            ? number.Replace(grouped.Groups["mark"].Value, "").Replace(',', '.')
            : number.Replace(',', '.');
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2},[0-9]{3}([eE][-+]?[0-9]+)?\z")]
    private static partial Regex TwoReadings();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(?<mark>[,._'’\s])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?\z")]
    private static partial Regex Grouped();
}
