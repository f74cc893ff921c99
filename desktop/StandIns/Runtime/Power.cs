using LcdFirmware.Simulator;
using LcdFirmware.StandIns;

namespace nanoFramework.Runtime.Native;

[StandIn("nanoFramework.Runtime.Native")]
public delegate void RebootEventHandler();

[StandIn("nanoFramework.Runtime.Native")]
public enum RebootOption
{
    NormalReboot = 0,
    EnterNanoBooter = 1,
    ClrOnly = 2,
    EnterProprietaryBooter = 8,
}

[StandIn("nanoFramework.Runtime.Native")]
public class Power
{
    public static event RebootEventHandler? OnRebootEvent
    {
        add => Board.Current.Peripheral<Handlers>().All += value;
        remove => Board.Current.Peripheral<Handlers>().All -= value;
    }

    public static void RebootDevice(RebootOption rebootOption = RebootOption.NormalReboot) => RebootDevice(Timeout.Infinite, rebootOption);

    /// <summary>Raises the event and throws: a program's static state cannot be put back on a PC.</summary>
    public static void RebootDevice(int exeConstraintTimeout, RebootOption rebootOption = RebootOption.NormalReboot)
    {
        Board.Current.Peripheral<Handlers>().All?.Invoke();
        throw new NotSupportedException("The program rebooted the board, which is not simulated: run it again to see it start.");
    }

    private sealed class Handlers
    {
        public RebootEventHandler? All { get; set; }
    }
}
