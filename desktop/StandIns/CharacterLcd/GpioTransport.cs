using System.Device;
using System.Device.Gpio;

namespace Iot.Device.CharacterLcd;

/// <summary>Makes the pin calls and the waits of the package's parallel transport. Each wait lasts until a tick of the uptime, which is what makes it slow.</summary>
internal sealed class GpioTransport : LcdInterface
{
    private const int ByteMicroseconds = 37;

    private readonly GpioController _gpio;
    private readonly bool _ownsController;
    private readonly int _registerSelect;
    private readonly int _enable;
    private readonly int[] _data;
    private readonly int _backlight;
    private int? _levels;

    public GpioTransport(int registerSelect, int enable, int[] data, int backlight, bool isLit, int readWrite, GpioController? gpio, bool ownsController)
    {
        (_registerSelect, _enable, _backlight) = (registerSelect, enable, backlight);
        _data = data.Length is 4 or 8 ? data : throw new ArgumentException($"There are {data.Length} data pins: give 4 or 8.", nameof(data));
        (_gpio, _ownsController) = (gpio ?? new GpioController(), ownsController || gpio is null);
        foreach (int pin in new[] { registerSelect, readWrite, backlight, enable }.Concat(data).Where(pin => pin != -1))
        {
            _gpio.OpenPin(pin, PinMode.Output);
        }

        BacklightOn = isLit;

        // No wait follows the third reset, or the switch to four lines.
        foreach (int microseconds in (int[])[50_000, 5000, 100])
        {
            DelayHelper.DelayMicroseconds(microseconds, allowThreadYield: true);
            Strobe(EightBitMode ? 0x30 : 0x3);
        }

        if (!EightBitMode)
        {
            Strobe(0x2);
        }
    }

    public override bool EightBitMode => _data.Length == 8;

    /// <summary>It reads an output, which on an ESP32 is always low.</summary>
    public override bool BacklightOn
    {
        get => _backlight != -1 && (bool)_gpio.Read(_backlight);
        set
        {
            if (_backlight != -1)
            {
                _gpio.Write(_backlight, value);
            }
        }
    }

    public override void SendCommand(byte command) => Send(false, [command]);

    public override void SendCommands(SpanByte values) => Array.ForEach(values.ToArray(), SendCommand);

    public override void SendData(byte value) => Send(true, [value]);

    public override void SendData(SpanByte values) => Send(true, values.ToArray());

    public override void SendData(SpanChar values) => Send(true, values.ToArray().Select(character => (byte)character));

    protected override void Dispose(bool disposing)
    {
        if (_ownsController)
        {
            _gpio.Dispose();
        }

        base.Dispose(disposing);
    }

    private void Send(bool isData, IEnumerable<byte> bytes)
    {
        _gpio.Write(_registerSelect, isData);
        foreach (byte value in bytes)
        {
            if (!EightBitMode)
            {
                Strobe(value >> 4);
            }

            Strobe(value);
            WaitForNotBusy(ByteMicroseconds);
        }
    }

    // Only the lines that change are written.
    private void Strobe(int levels)
    {
        int changed = levels ^ _levels ?? 0xFF;
        foreach ((int line, int pin) in _data.Index().Where(wire => ((changed >> wire.Index) & 1) != 0))
        {
            _gpio.Write(pin, (levels >> line) & 1);
        }

        _levels = levels;
        _gpio.Write(_enable, true);
        DelayHelper.DelayMicroseconds(1, allowThreadYield: false);
        _gpio.Write(_enable, false);
    }
}
