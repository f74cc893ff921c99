using LcdFirmware.StandIns;

namespace Iot.Device.CharacterLcd;

/// <summary>Sends what the package's driver sends, with its waits, which are too short for a Clear, and with the low byte of each character.</summary>
[StandIn("Iot.Device.CharacterLcd")]
public class Hd44780 : ICharacterLcd
{
    private const int Blink = 0x01;
    private const int Underline = 0x02;
    private const int On = 0x04;

    private readonly LcdInterface _transport;
    private int _displayControl = 0x08 | On;

    public Hd44780(Size size, LcdInterface lcdInterface)
    {
        (Size, _transport) = (size, lcdInterface);
        int functionSet = 0x20 | (lcdInterface.EightBitMode ? 0x10 : 0) | (size.Height > 1 ? 0x08 : 0);
        Array.ForEach<byte>([0x04, (byte)functionSet, (byte)_displayControl, 0x06, 0x01], lcdInterface.SendCommandAndWait);
    }

    public Size Size { get; }

    public virtual int NumberOfCustomCharactersSupported => 8;

    public virtual bool BacklightOn { get => _transport.BacklightOn; set => _transport.BacklightOn = value; }

    public bool DisplayOn { get => IsSet(On); set => Switch(On, value); }

    public bool BlinkingCursorVisible { get => IsSet(Blink); set => Switch(Blink, value); }

    public bool UnderlineCursorVisible { get => IsSet(Underline); set => Switch(Underline, value); }

    public void Clear() => SendSlow(0x01, microseconds: 2000);

    public void Home() => SendSlow(0x02, microseconds: 1520);

    /// <summary>Takes every module for 20 columns wide, and lets the column run past the glass.</summary>
    public void SetCursorPosition(int left, int top)
    {
        int address = (top % 2 * 0x40) + (top / 2 * 20) + left;
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)top, (uint)Size.Height, nameof(top));
        ArgumentOutOfRangeException.ThrowIfNegative(left);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(address, Size.Height == 1 ? 0x4F : 0x67, nameof(left));
        _transport.SendCommand((byte)(0x80 | address));
    }

    public void CreateCustomCharacter(int location, byte[] characterMap) => CreateCustomCharacter(location, (SpanByte)characterMap);

    /// <summary>Leaves the address in CGRAM.</summary>
    public void CreateCustomCharacter(int location, SpanByte characterMap)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(location, NumberOfCustomCharactersSupported);
        if (characterMap.ToArray().Length != 8)
        {
            throw new ArgumentException("A custom character has 8 rows.", nameof(characterMap));
        }

        _transport.SendCommand((byte)(0x40 | (location * 8)));
        _transport.SendData(characterMap);
    }

    public void Write(string text) => _transport.SendData(text.Select(character => (byte)character).ToArray());

    public void Write(char[] text) => _transport.SendData(text);

    public void Write(SpanChar text) => _transport.SendData(text);

    public virtual void Dispose()
    {
        _transport.Dispose();
        GC.SuppressFinalize(this);
    }

    private bool IsSet(int bit) => (_displayControl & bit) != 0;

    private void Switch(int bit, bool on) => _transport.SendCommandAndWait((byte)(_displayControl = (_displayControl & ~bit) | (on ? bit : 0)));

    private void SendSlow(byte command, int microseconds)
    {
        _transport.SendCommand(command);
        _transport.WaitForNotBusy(microseconds);
    }
}
