using LcdFirmware.Simulator;
using LcdFirmware.StandIns;

namespace nanoFramework.Hardware.Esp32;

[StandIn("nanoFramework.Hardware.Esp32")]
public class Configuration
{
    public static void SetPinFunction(int pin, DeviceFunction value) => Board.Current.Peripheral<PinFunctions>().Assign(value, pin);

    public static int GetFunctionPin(DeviceFunction function) => Board.Current.Peripheral<PinFunctions>().PinOf(function);
}
