using System.ComponentModel;
using System.Reflection;
using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>What lcdsim weaves into a user's program around each call that says something about its wiring. Only that code calls it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Probe
{
    /// <summary>Who is told about the calls on this board.</summary>
    internal WiringFinder? Finder { get; set; }

    /// <summary>Comes before the call, which then takes its arguments from the array.</summary>
    public static void Calling(RuntimeMethodHandle method, object?[] arguments)
    {
        using (Meter.Pause())
        {
            Board.Current.Peripheral<Probe>().Finder?.Calling(new ObservedCall(MethodBase.GetMethodFromHandle(method)!, arguments));
        }
    }

    /// <summary>Comes after a call that gave an object.</summary>
    public static void Returned(object? result, object?[] arguments) => Board.Current.Peripheral<Probe>().Finder?.Returned(result, arguments);
}
