using LcdFirmware.StandIns;

namespace LcdFirmware.Workbench;

/// <summary>The voltages at a bench's analog inputs.</summary>
public static class AnalogReadings
{
    /// <summary>Sets what <c>AdcChannel.ReadValue</c> gives from now on.</summary>
    /// <param name="bench">The bench.</param>
    /// <param name="channel">The number that the program passes to <c>OpenChannel</c>.</param>
    /// <param name="reading">0 to 4095.</param>
    public static void SetAnalog(this Bench bench, int channel, int reading) => bench.Board.Peripheral<AnalogInputs>()[channel] = reading;
}
