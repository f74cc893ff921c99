namespace LcdFirmware.Simulator;

/// <summary>The HD44780's bus lines. The low byte is the data bus.</summary>
[Flags]
internal enum Hd44780Lines
{
    None = 0,
    D0 = 1 << 0,
    D1 = 1 << 1,
    D2 = 1 << 2,
    D3 = 1 << 3,
    D4 = 1 << 4,
    D5 = 1 << 5,
    D6 = 1 << 6,
    D7 = 1 << 7,
    RS = 1 << 8,
    RW = 1 << 9,
    E = 1 << 10,
    Data = 0xFF,
}

/// <summary>The state of the bus at one moment.</summary>
/// <param name="High">The lines that are high. Data lines that are not connected are high, by the module's pull-ups.</param>
/// <param name="Driven">The data lines on which the host has an output, as far as is known.</param>
/// <param name="EnableFloats">Whether the host is known to have no output on E.</param>
internal readonly record struct Hd44780Levels(Hd44780Lines High, Hd44780Lines Driven = Hd44780Lines.None, bool EnableFloats = false)
{
    internal bool Enable => (High & Hd44780Lines.E) != 0;

    internal bool IsRead => (High & Hd44780Lines.RW) != 0;

    internal bool IsData => (High & Hd44780Lines.RS) != 0;

    internal bool IsEightBitBus => (Driven & Hd44780Lines.D0) != 0;

    internal byte Data => (byte)(High & Hd44780Lines.Data);
}
