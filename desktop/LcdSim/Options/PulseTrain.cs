using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Options;

/// <summary>A <c>--pulse</c>. Times are nanoseconds.</summary>
internal sealed record PulseTrain(int Pin, long Period, long Width)
{
    /// <summary>The shortest pulse of an electricity meter's S0 output.</summary>
    private const long UsualWidth = 30 * Nanoseconds.PerMillisecond;

    private const long ShortestPeriod = 10 * Nanoseconds.PerMicrosecond;

    /// <summary>Reads <c>PIN:PERIOD[:WIDTH]</c>.</summary>
    public static PulseTrain Read(string text)
    {
        string[] parts = text.Split(':');
        if (parts.Length is not (2 or 3) || KeyScript.PinNumber(parts[0]) is not { } pin)
        {
            throw new BadInputException($"--pulse cannot be '{text}': write PIN:PERIOD or PIN:PERIOD:WIDTH, such as 4:1.5s. For single pulses, put pin4 in --keys.");
        }

        long period = Parse.Time($"The period in --pulse {text}", parts[1]);
        long width = parts is [_, _, var given] ? Parse.Time($"The width in --pulse {text}", given) : Math.Min(UsualWidth, period / 2);
        return period >= ShortestPeriod && width > 0 && width < period
            ? new(pin, period, width)
            : throw new BadInputException($"--pulse cannot be '{text}': use a period of 0.01 ms or more, and a width above 0 and below the period.");
    }
}
