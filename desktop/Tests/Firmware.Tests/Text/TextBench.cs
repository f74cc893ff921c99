using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.Text;

/// <summary>A display without a thread, wired to the chip model. Each look at the glass flushes first.</summary>
internal sealed class TextBench : IDisposable
{
    private readonly Bench _bench = new();

    public TextBench(int columns = 16, int rows = 2, CharacterRom rom = CharacterRom.A00)
        : this(Modules.Generic(columns, rows).WithRom(rom))
    {
    }

    public TextBench(CharacterModule module)
    {
        Module = _bench.Attach(module);
        Lcd = Module.Unthreaded();
        Lcd.HealingPeriod = 0;
    }

    public static TheoryData<CharacterRom> Roms => [.. Enum.GetValues<CharacterRom>()];

    public AttachedCharacterModule Module { get; }

    public CharacterDisplay Lcd { get; }

    public CharacterGlass Glass
    {
        get
        {
            Lcd.Flush();
            return Module.Glass;
        }
    }

    public IReadOnlyList<string> Rows => Glass.Read(Module.Read);

    /// <summary>Puts that many different icons in the last row.</summary>
    public void TakeSlots(int count) => Lcd.WriteLine(Lcd.Rows - 1, string.Concat(Enumerable.Range(1, count).Select(dots => Lcd.DefineGlyph([(byte)dots, 31]))));

    /// <summary>The one cell that a text takes.</summary>
    public GlassCell CellOf(string text)
    {
        Assert.True(Lcd.Measure(text) == 1, $"'{text}' takes {Lcd.Measure(text)} cells.");
        Lcd.WriteLine(0, text);
        return Glass[0, 0];
    }

    /// <summary>The dots of a cell that is blank, full or from CGRAM.</summary>
    public byte[] Dots(int column, int row) => Glass[column, row] switch
    {
        { Dots: { } dots } => dots,
        { Text: " " } => new byte[8],
        { Text: "█" } => [31, 31, 31, 31, 31, 31, 31, 31],
        var cell => throw new BenchException($"Column {column}, row {row} shows '{cell.Text}', which is no piece of a widget."),
    };

    public void AssertShows(params string[] rows)
    {
        Lcd.Flush();
        Module.AssertShows(rows);
        _bench.AssertNoViolations();
    }

    public void Dispose() => _bench.Dispose();
}
