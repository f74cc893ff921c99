using LcdFirmware.App;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.App;

/// <summary>The application, just booted on a bench with a character module, a GDM076 and four buttons.</summary>
internal sealed class AppBench : IDisposable
{
    public AppBench(string module = "16x2", ISettingsStorage? storage = null, bool read = false, bool buzzer = false, long uptime = 0, BoardProfile? board = null, bool threaded = false)
    {
        Bench = new Bench(board, uptime);
        Lcd = Bench.Attach(Catalogue.Module(module), read: read);
        Segments = Bench.Attach(Modules.Gdm076, read: read);
        (Up, Down, Enter, Back) = (Bench.AttachButton(), Bench.AttachButton(), Bench.AttachButton(), Bench.AttachButton());
        LcdDisplay = Lcd.Unthreaded();
        SegmentDisplay = Segments.Unthreaded();
        App = new LcdApplication(LcdDisplay, SegmentDisplay, new Buttons(Up.Pin, Down.Pin, Enter.Pin, Back.Pin), storage, buzzer);
        if (threaded)
        {
            Bench.Start(App.Run);
        }
        else
        {
            Bench.Loop(App.Step);
        }

        Bench.Run(0);
    }

    public Bench Bench { get; }

    public LcdApplication App { get; }

    public AttachedCharacterModule Lcd { get; }

    public AttachedSegmentModule Segments { get; }

    public CharacterDisplay LcdDisplay { get; }

    public SegmentDisplay SegmentDisplay { get; }

    public PushButton Up { get; }

    public PushButton Down { get; }

    public PushButton Enter { get; }

    public PushButton Back { get; }

    public PushButton Button(char key) => key switch { 'u' => Up, 'd' => Down, 'e' => Enter, _ => Back };

    /// <summary>Clicks a button for each letter: u, d, e or b.</summary>
    public void Press(string keys)
    {
        foreach (char key in keys)
        {
            Button(key).Click();
        }
    }

    /// <summary>From the status pages, opens the menu and then each entry on a path, found by reading the glass.</summary>
    public void Choose(params string[] path)
    {
        Press("e");
        foreach (string label in path)
        {
            string start = ">" + label[..Math.Min(label.Length, 7)];
            for (int presses = 0; !Lcd.Rows.Any(row => row.StartsWith(start, StringComparison.Ordinal)); presses++)
            {
                Assert.True(presses < 12, $"The menu has no entry {label}.");
                Press("d");
            }

            Press("e");
        }
    }

    /// <summary>Turns the status pages until the glass has a text on it.</summary>
    public void TurnTo(string text)
    {
        Bench.Run(250);
        for (int presses = 0; !Lcd.Rows.Any(row => row.Contains(text, StringComparison.Ordinal)); presses++)
        {
            Assert.True(presses < 45, $"No page shows {text}.");
            Press("d");
        }
    }

    /// <summary>Runs until the board has been up for that many milliseconds.</summary>
    public void RunTo(long uptime) => Bench.Run(uptime - Bench.Now);

    public void Dispose()
    {
        using (Bench)
        {
            Bench.AssertNoViolations();
        }
    }
}
