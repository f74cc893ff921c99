using System.Device.I2c;

namespace Iot.Device.CharacterLcd;

/// <summary>Puts the bytes of the package's two I2C transports on the wire. Like them it waits for neither power nor the controller.</summary>
internal sealed class I2cTransport : LcdInterface
{
    // The backpack's port: data is on the high four bits.
    private const int RegisterSelect = 0x01;
    private const int Enable = 0x04;
    private const int Light = 0x08;

    // A controller with I2C of its own takes a control byte first.
    private const byte DataFollows = 0x40;
    private const int LongestBurst = 20;

    private readonly I2cDevice _device;
    private readonly bool _isBackpack;
    private bool _lit = true;

    public I2cTransport(I2cDevice device, bool isBackpack)
    {
        (_device, _isBackpack) = (device, isBackpack);
        if (isBackpack)
        {
            Array.ForEach<byte>([3, 3, 3, 2], SendCommandAndWait);
        }
    }

    public override bool EightBitMode => !_isBackpack;

    public override bool BacklightOn
    {
        get => _lit;
        set
        {
            if (_isBackpack)
            {
                _lit = value;
                SendCommandAndWait(0x00);
            }
        }
    }

    public override void SendCommand(byte command) => Send(false, [command]);

    public override void SendCommands(SpanByte values) => Send(false, values.ToArray());

    public override void SendData(byte value) => Send(true, [value]);

    public override void SendData(SpanByte values) => Send(true, values.ToArray());

    public override void SendData(SpanChar values) => Send(true, [.. values.ToArray().Select(character => (byte)character)]);

    private void Send(bool isData, byte[] bytes)
    {
        // On a backpack RS changes in the very write that raises E.
        int control = (isData ? RegisterSelect : 0) | (_lit ? Light : 0);
        IEnumerable<byte[]> transfers = _isBackpack
            ? from value in bytes
              from half in new[] { value & 0xF0, value << 4 }
              from enable in new[] { Enable, 0 }
              select new[] { (byte)(half | enable | control) }
            : bytes.Chunk(LongestBurst).Select(burst => burst.Prepend(isData ? DataFollows : default).ToArray());
        foreach (byte[] transfer in transfers)
        {
            _device.Write(transfer);
        }
    }
}
