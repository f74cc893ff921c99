using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Firmware.Tests.Input;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.Menus;

/// <summary>A display and its controls on an ESP32, stepped by one loop as the application does.</summary>
internal sealed class Panel : IDisposable
{
    private MenuRunner? _runner;

    public Panel(string size = "16x2", ControlKind controls = ControlKind.ThreeButtons, long uptime = 0, CharacterRom rom = CharacterRom.A00)
    {
        Bench = new Bench(uptimeMilliseconds: uptime);
        Module = Bench.Attach(Catalogue.Module(size).WithRom(rom));
        Lcd = Module.Unthreaded();
        Controls = new Controls(Bench, controls);
    }

    public Bench Bench { get; }

    public AttachedCharacterModule Module { get; }

    public CharacterDisplay Lcd { get; }

    public Controls Controls { get; }

    public MenuRunner Runner => _runner ?? throw new InvalidOperationException("Start the panel first.");

    /// <summary>A home screen that shows the word Home.</summary>
    public Screen Home => new(() => Lcd.WriteLine(0, "Home"));

    public RecentLog<string> DebugOutput => Bench.Board.DebugOutput;

    /// <summary>The glass as one text, for tests that cover every geometry.</summary>
    public string Text => string.Join('|', Module.Rows).Replace('ﾟ', '°');

    /// <summary>Each size of glass with buttons and with a knob.</summary>
    public static TheoryData<string, ControlKind> EveryKind()
    {
        TheoryData<string, ControlKind> kinds = [];
        foreach (string size in new[] { "8x1", "8x2", "16x1", "16x1-split", "16x2", "16x4", "20x2", "20x4", "40x2", "40x4" })
        {
            kinds.Add(size, ControlKind.ThreeButtons);
            kinds.Add(size, ControlKind.Knob);
        }

        return kinds;
    }

    public Panel Start(Menu menu, Screen? home = null, IKeySource? keys = null, Action<MenuRunner>? configure = null)
    {
        _runner = new MenuRunner(Lcd, menu, keys ?? Controls.Source, home);
        configure?.Invoke(_runner);
        Bench.Loop(now =>
        {
            _runner.Step(now);
            Lcd.Step(now);
            return 20;
        });
        return Wait(50);
    }

    /// <summary>Presses keys named by their initials. A + is whichever of Up and Down means more, and a - the other.</summary>
    public Panel Press(string initials)
    {
        bool isKnob = Controls.Source.IsRotary;
        Controls.Press(initials.Replace('+', isKnob ? 'D' : 'U').Replace('-', isKnob ? 'U' : 'D'));
        return this;
    }

    public Panel Wait(int milliseconds)
    {
        Bench.Run(milliseconds);
        return this;
    }

    public Panel AssertShows(params string[] rows)
    {
        Module.AssertShows(rows);
        Bench.AssertNoViolations();
        return this;
    }

    public Panel AssertContains(string text)
    {
        Assert.Contains(text, Text, StringComparison.Ordinal);
        return this;
    }

    public void Dispose() => Bench.Dispose();
}
