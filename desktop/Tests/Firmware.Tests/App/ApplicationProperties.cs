using System.Globalization;
using CsCheck;
using LcdFirmware.App;
using LcdFirmware.Drivers;
using LcdFirmware.Firmware.Tests.Input;
using LcdFirmware.Firmware.Tests.Stores;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.App;

/// <summary>The whole application, with random keys at the pins, published values, alerts, and faults on both displays at once.</summary>
public sealed class ApplicationProperties
{
    // A fault that waits for a strobe strikes by the next round of healing, and then has its two seconds.
    private const int RecoveryMilliseconds = 1750 + 2000;

    private static readonly Gen<Fault> FaultsOfBothChips = Gen.OneOf(
        Gen.OneOfConst(Fault.LostStrobe, Fault.ExtraStrobe, Fault.BrownOut),
        Gen.Byte.Select(Fault.StrayCommand),
        Gen.Int[1, 1000].Select(Fault.ScrambledRam),
        Gen.Int[1, 1500].Select(milliseconds => Fault.Unplugged(milliseconds)));

    private static readonly Gen<Episode> Episodes = Gen.Select(
        Gen.String[Gen.Char["UUDDDEEEB"], 0, 8],
        Gen.Int[-9999, 9999],
        Gen.OneOfConst("on", "Zażółć gęślą jaźń", "½ ↑ €"),
        Gen.Int[0, 5].Select(chance => chance == 0),
        FaultsOfBothChips,
        FaultsOfBothChips,
        Gen.Int[0, 30],
        (keys, tenths, text, alerts, onLcd, onSegments, strobes) => new Episode(keys, tenths, text, alerts, onLcd, onSegments, strobes));

    private static readonly Gen<Script> Scripts = Gen.Select(
        Gen.OneOfConst((16, 2), (20, 4), (8, 2), (16, 1)),
        Gen.Enum<ControlKind>(),
        Gen.OneOfConst("esp32", "stm32"),
        Episodes.Array[6],
        (size, controls, board, episodes) => new Script(size.Item1, size.Item2, controls, board, episodes));

    // Without reads the firmware cannot notice a fault, so the twins keep in step to the dot.
    [Fact]
    public void WriteOnlyGlassesLookLikeThoseOfAFaultFreeTwin() => Scripts.SampleSeeded(25, script =>
    {
        foreach ((View expected, View actual) in Play(script, read: false, faults: false).Zip(Play(script, read: false, faults: true)))
        {
            Assert.True(expected.Lcd.LooksLike(actual.Lcd), $"Expected\n{expected.Lcd}\nbut the glass shows\n{actual.Lcd}");
            Assert.True(expected.Segments.LooksLike(actual.Segments), $"Expected {expected.Segments} but the glass shows {actual.Segments}");
            Assert.Equal(expected.Hertz, actual.Hertz);
        }
    });

    [Fact]
    public void GlassesThatAreReadEndOnTheLastValue() => Scripts.SampleSeeded(15, script => Play(script, read: true, faults: true), stream: 2);

    // Returns what is seen and heard after each episode, and checks the last value against plain arithmetic.
    private static List<View> Play(Script script, bool read, bool faults)
    {
        using var bench = new Bench(BoardProfile.Named(script.Board));
        AttachedCharacterModule lcd = bench.Attach(Modules.Generic(script.Columns, script.Rows), read: read);
        AttachedSegmentModule segments = bench.Attach(Modules.Gdm076, read: read);
        var controls = new Controls(bench, script.Controls);
        var storage = new MemoryStorage();
        var app = new LcdApplication(lcd.Unthreaded(), segments.Unthreaded(), controls.Source, storage, buzzer: true);
        bench.Loop(app.Step);
        List<View> views = [];
        foreach (Episode episode in script.Episodes)
        {
            if (faults)
            {
                lcd.Socket.Inject(episode.OnLcd, episode.AfterStrobes);
                segments.Socket.Inject(episode.OnSegments, episode.AfterStrobes);
            }

            app.PublishScaled("Load", episode.Tenths, 1, "W");
            app.PublishText("Pump", episode.Text);
            if (episode.Alerts)
            {
                app.Alert(episode.Text, 5000);
            }

            controls.Press(episode.Keys);
            bench.Run(RecoveryMilliseconds + Math.Max(episode.OnLcd.Milliseconds ?? 0, episode.OnSegments.Milliseconds ?? 0));
            views.Add(new View(lcd.Glass, segments.Glass, segments.Chip.SoundingHertz));
        }

        // Back leads home from anywhere, and Up then comes to every page.
        string value = (script.Episodes[^1].Tenths / 10m).ToString("F1", CultureInfo.InvariantCulture);
        for (int turns = 0; !string.Concat(lcd.Rows).Replace(" ", "").Contains($"Load{value}W", StringComparison.Ordinal); turns++)
        {
            Assert.True(turns < 25, $"No page shows the load of {value} W.");
            controls.Press("BU");
        }

        if (storage.Slots[0] is null or [_, _, _, _, 0, 0, ..])
        {
            // No other value was chosen for the segments.
            segments.AssertShows(value, "W");
        }

        Assert.DoesNotContain(bench.Board.DebugOutput, line => line.Contains("threw", StringComparison.Ordinal));
        bench.AssertNoViolations();
        return views;
    }

    private sealed record Episode(string Keys, int Tenths, string Text, bool Alerts, Fault OnLcd, Fault OnSegments, int AfterStrobes);

    private sealed record Script(int Columns, int Rows, ControlKind Controls, string Board, Episode[] Episodes)
    {
        public override string ToString() => $"{Columns}x{Rows}, {Controls}, {Board}:\n{string.Join('\n', Episodes.AsEnumerable())}";
    }

    private sealed record View(CharacterGlass Lcd, SegmentGlassView Segments, int Hertz);
}
