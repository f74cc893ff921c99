using LcdFirmware.Simulator;

namespace LcdFirmware.StandIns.Mscorlib;

/// <summary>Stands in for mscorlib's <c>System.Random</c>. The numbers are the same in every run, also without a seed, but are not a board's.</summary>
/// <remarks>The weaver, and not an injected name, leads programs here.</remarks>
public class Random(int seed) : System.Random(seed)
{
    public Random()
        : this(Board.CurrentOrNull?.Peripheral<Seeds>().Next() ?? 0)
    {
    }

    public override int Next(int maxValue)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxValue);
        return base.Next(maxValue);
    }

    private sealed class Seeds() : System.Random(0);
}
