using LcdFirmware.StandIns;

namespace System.Device.I2c;

[StandIn("System.Device.I2c")]
public enum I2cBusSpeed
{
    StandardMode,
    FastMode,
    FastModePlus,
}

[StandIn("System.Device.I2c")]
public sealed class I2cConnectionSettings(int busId, int deviceAddress, I2cBusSpeed busSpeed)
{
    public I2cConnectionSettings(int busId, int deviceAddress)
        : this(busId, deviceAddress, I2cBusSpeed.FastMode)
    {
    }

    public int BusId => busId;

    public int DeviceAddress => deviceAddress;

    public I2cBusSpeed BusSpeed => busSpeed;
}
