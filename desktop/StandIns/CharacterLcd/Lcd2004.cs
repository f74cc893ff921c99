using System.Device.Gpio;
using System.Device.I2c;
using LcdFirmware.StandIns;

namespace Iot.Device.CharacterLcd;

[StandIn("Iot.Device.CharacterLcd")]
public class Lcd2004(LcdInterface lcdInterface) : Hd44780(new Size(20, 4), lcdInterface)
{
    public Lcd2004(
        int registerSelectPin, int enablePin, int[] dataPins, int backlightPin = -1, float backlightBrightness = 1.0f, int readWritePin = -1, GpioController? controller = null, bool shouldDispose = true)
        : this(LcdInterface.CreateGpio(registerSelectPin, enablePin, dataPins, backlightPin, backlightBrightness, readWritePin, controller, shouldDispose))
    {
    }

    public Lcd2004(I2cDevice device, bool uses8Bit = true)
        : this(LcdInterface.CreateI2c(device, uses8Bit))
    {
    }
}
