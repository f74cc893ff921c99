namespace LcdFirmware.Simulator;

/// <summary>
/// A PCF8574 or PCF8574A, after NXP's data sheet (revision 5, section 8.2) and Texas Instruments'. It has no registers. Each byte written goes to P7..P0
/// at its acknowledge, a read gives the levels at the pins, and power-on leaves them all high, by a weak current source.
/// </summary>
internal sealed class Pcf8574Chip : II2cTarget
{
    public const int PortWidth = 8;

    private readonly Board _board;
    private readonly IReadOnlyList<Wire> _port;
    private readonly int _strobe;
    private readonly int _backlight;
    private bool _isPowered = true;

    /// <param name="board">The board.</param>
    /// <param name="firstWire">The number of the board's wire at P0. Those at P1 to P7 follow it.</param>
    /// <param name="strobe">The pin on the module's E.</param>
    /// <param name="backlight">The pin on the backlight's transistor, for which the weak current is enough; or -1.</param>
    public Pcf8574Chip(Board board, int firstWire, int strobe, int backlight)
    {
        (_board, _strobe, _backlight) = (board, strobe, backlight);
        _port = [.. Enumerable.Range(firstWire, PortWidth).Select(board.Pin)];
        Reset();
    }

    public bool Answers => _isPowered;

    /// <summary>Without power the chip answers nothing, and it comes back as at power-on.</summary>
    public void SetPower(bool isOn)
    {
        if (_isPowered != isOn)
        {
            // The supply takes a moment to fall, so the pins do not change in the instant of a strobe that set off the fault.
            _isPowered = isOn;
            _board.At(_board.Now + Nanoseconds.PerMicrosecond, Reset);
        }
    }

    // The pins change together, but wires one by one: E falls first and rises last, so the module's checks find a hold or set-up time of zero.
    public void Receive(int index, byte value)
    {
        bool strobeIsHigh = ((value >> _strobe) & 1) != 0;
        IEnumerable<int> others = Enumerable.Range(0, _port.Count).Where(pin => pin != _strobe);

        // The fall of E can set off a fault that takes the power.
        foreach (int pin in (strobeIsHigh ? others.Append(_strobe) : others.Prepend(_strobe)).TakeWhile(_ => _isPowered))
        {
            _port[pin].Host = ((value >> pin) & 1) != 0 ? Drive.High : Drive.Low;
        }
    }

    public byte Send(int index) => (byte)_port.Select((wire, pin) => wire.IsHigh ? 1 << pin : 0).Sum();

    // Until the first write the pins count as pulled up, so the module may drive its data lines and nobody is blamed for E.
    private void Reset()
    {
        _port[_strobe].Host = Drive.PullUp;
        for (int pin = 0; pin < _port.Count; pin++)
        {
            _port[pin].Host = pin == _backlight ? Drive.High : Drive.PullUp;
        }
    }
}
