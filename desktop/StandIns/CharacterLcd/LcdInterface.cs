using System.Device.Gpio;
using System.Device.I2c;
using LcdFirmware.Simulator;
using LcdFirmware.StandIns;
using Thread = LcdFirmware.StandIns.Thread;

namespace Iot.Device.CharacterLcd;

[StandIn("Iot.Device.CharacterLcd")]
public abstract class LcdInterface : IDisposable
{
    private bool _isDisposed;

    public abstract bool EightBitMode { get; }

    public abstract bool BacklightOn { get; set; }

    public double WaitMultiplier { get; set; } = 1;

    public static LcdInterface CreateGpio(
        int registerSelectPin, int enablePin, int[] dataPins, int backlightPin = -1, float backlightBrightness = 1.0f, int readWritePin = -1, GpioController? controller = null, bool shouldDispose = true) =>
        new GpioTransport(registerSelectPin, enablePin, dataPins, backlightPin, backlightBrightness > 0, readWritePin, controller, shouldDispose);

    /// <summary>A controller with I2C of its own, or with <paramref name="uses8Bit"/> false a PCF8574 backpack.</summary>
    public static LcdInterface CreateI2c(I2cDevice device, bool uses8Bit = true) => new I2cTransport(device, isBackpack: !uses8Bit);

    public abstract void SendCommand(byte command);

    public abstract void SendCommands(SpanByte values);

    public abstract void SendData(byte value);

    public abstract void SendData(SpanByte values);

    public abstract void SendData(SpanChar values);

    /// <summary>The wait can be over at once, and is never enough for a Clear.</summary>
    public virtual void SendCommandAndWait(byte command)
    {
        SendCommand(command);
        Thread.Sleep(1);
    }

    /// <summary>Watches a clock that moves in whole ticks.</summary>
    public virtual void WaitForNotBusy(int microseconds)
    {
        Board board = Board.Current;
        board.Scheduler.Spend(board.DeadlineAfter((int)Math.Ceiling(microseconds * WaitMultiplier / 1000)) - board.Now);
    }

    public void Dispose()
    {
        if (!_isDisposed)
        {
            _isDisposed = true;
            Dispose(true);
        }

        GC.SuppressFinalize(this);
    }

    protected virtual void Dispose(bool disposing)
    {
    }
}
