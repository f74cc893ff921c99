using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace LcdFirmware.LcdSim.Options;

/// <summary>A <c>--value</c> digit for digit as it was typed, with no binary fraction in between.</summary>
internal sealed partial class ExactNumber
{
    /// <summary>The most that the firmware's formatter takes.</summary>
    public const int MostDecimals = 18;

    private readonly BigInteger _digits;
    private readonly BigInteger _exponent;
    private readonly int _length;

    private ExactNumber(string digits, BigInteger exponent) =>
        (_digits, _exponent, _length) = (BigInteger.Parse(digits, CultureInfo.InvariantCulture), exponent, digits.Length);

    private ExactNumber(double special) => Special = special;

    /// <summary>NaN or an infinity, if that is what was typed.</summary>
    public double? Special { get; }

    /// <summary>How many decimals were typed.</summary>
    public int Decimals => (int)BigInteger.Clamp(-_exponent, 0, MostDecimals);

    public static ExactNumber Parse(string text)
    {
        if (Syntax().Match(TypedNumber.Normalize("--value", text)) is { Success: true, Groups: var parts })
        {
            BigInteger exponent = parts["exponent"].Success ? BigInteger.Parse(parts["exponent"].Value, CultureInfo.InvariantCulture) : 0;
            return new(parts["whole"].Value + parts["fraction"].Value, exponent - parts["fraction"].Length);
        }

        return text.Trim().ToUpperInvariant() switch
        {
            "NAN" => new(double.NaN),
            "INF" or "+INF" or "INFINITY" or "+INFINITY" or "∞" => new(double.PositiveInfinity),
            "-INF" or "-INFINITY" or "-∞" => new(double.NegativeInfinity),
            _ => throw new BadInputException($"--value cannot be '{text}': write a number such as -19.99 or 2.5e3, or NaN or Infinity."),
        };
    }

    /// <summary>
    /// The number as a scaled integer with as many of these decimals as there is room for, or null if there is none. Leaving the
    /// firmware to drop decimals from a rounded number would round twice, and take 1.449 to 1.45 and then to 1.5.
    /// </summary>
    /// <param name="decimals">The most decimals to keep.</param>
    /// <param name="fits">Says whether there is room for so many characters (digits and sign) with so many decimals among them.</param>
    public (long Scaled, int Decimals)? Scale(int decimals, Func<int, int, bool> fits)
    {
        for (; decimals >= 0 && Special is null; decimals--)
        {
            // Beyond these bounds the result is zero, or too large, however far the point moves.
            int shift = (int)BigInteger.Clamp(_exponent + decimals, -_length - 1, MostDecimals + 1);
            BigInteger power = BigInteger.Pow(10, Math.Abs(shift));
            BigInteger scaled = shift >= 0 ? _digits * power : (_digits + (_digits.Sign * power / 2)) / power;
            if (scaled >= long.MinValue && scaled <= long.MaxValue && fits(((long)scaled).ToString($"D{decimals + 1}", CultureInfo.InvariantCulture).Length, decimals))
            {
                return ((long)scaled, decimals);
            }
        }

        return null;
    }

    [GeneratedRegex(@"^(?=[-+]?\.?[0-9])(?<whole>[-+]?[0-9]*)(\.(?<fraction>[0-9]*))?([eE](?<exponent>[-+]?[0-9]+))?\z")]
    private static partial Regex Syntax();
}
