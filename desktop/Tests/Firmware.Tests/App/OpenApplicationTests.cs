using LcdFirmware.App;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Firmware.Tests.Stores;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.App;

/// <summary>What a program adds to the application, or takes from it.</summary>
public sealed class OpenApplicationTests
{
    [Fact]
    public void AProgramsOwnItemSettingAndScreenOutlastAReboot()
    {
        var storage = new MemoryStorage();
        AppBench Boot()
        {
            var run = new AppBench(storage: storage, threaded: true);
            LcdApplication app = run.App;
            IntSetting target = app.Settings.Int("target", 250);
            app.Menu.Number("Target", 180, 320, target, decimals: 1);
            app.AddScreen(() => app.Lcd.WriteLine(1, $"Target {target.Value}"));
            run.Bench.Run(300);
            return run;
        }

        using (AppBench first = Boot())
        {
            first.Lcd.AssertShows("", "Target 250");
            first.Choose("Target");
            first.Press("uue" + "b");
            first.Lcd.AssertShows("", "Target 252");
            first.Bench.Run(1000);
        }

        using AppBench second = Boot();
        second.Lcd.AssertShows("", "Target 252");
        second.Choose("Reset settings");
        second.Press("de" + "b" + "b");
        second.Lcd.AssertShows("", "Target 250");
    }

    [Fact]
    public void ScreensTakeTheirTurnAndLeaveNothingBehind()
    {
        using var run = new AppBench(threaded: true);
        int draws = 0;
        run.App.AddScreen(() => run.App.Lcd.WriteLine(0, $"Draw {++draws}"), period: 1000);
        run.App.AddScreen(
            () =>
            {
                run.App.Lcd.Marquee(1, "A text that is long enough to scroll");
                run.App.Lcd.SetCursor(3, 0, CursorStyle.Underline);
            },
            period: -1);
        run.RunTo(4500);
        run.Lcd.AssertShows("Draw 5");

        run.RunTo(5200);
        run.Lcd.AssertShows("", "A text that is l");
        Assert.Equal(CursorStyle.Underline, run.LcdDisplay.CursorStyle);

        run.RunTo(12_500);
        run.Lcd.AssertShows("Board ESP32_REV3", "Uptime  00:00:12");
        Assert.Equal(CursorStyle.None, run.LcdDisplay.CursorStyle);
    }

    [Fact]
    public void AScreenThatThrowsIsReportedAndThePagesGoOn()
    {
        using var run = new AppBench(threaded: true);
        run.App.AddScreen(() => throw new InvalidOperationException("No sensor."));
        run.RunTo(7500);

        run.Lcd.AssertShows("Board ESP32_REV3", "Uptime  00:00:07");
        Assert.Contains(run.Bench.Board.DebugOutput, line => line.EndsWith("No sensor.", StringComparison.Ordinal));
    }

    [Fact]
    public void AnUnpublishedValueLeavesBothGlassesAndFreesItsName()
    {
        using var run = new AppBench(threaded: true);
        for (int i = 1; i <= 32; i++)
        {
            run.App.Publish($"Room {i}", 100 + i);
        }

        run.Press("u");
        Assert.Equal((true, true, false), (run.App.Unpublish("Room 1"), run.App.Unpublish("Room 31"), run.App.Unpublish("Room 31")));
        run.Bench.Run(300);
        run.Lcd.AssertShows("Room 30      130", "Room 32      132");
        run.Segments.AssertShows("102");

        run.App.Publish("Room 2", 7);
        run.App.Publish("Attic", 1);
        run.App.Publish("Room 1", 2);
        run.Press("d");
        run.Lcd.AssertShows("Attic          1", "Room 1         2");
        run.Segments.AssertShows("7");
    }

    [Fact]
    public void TheBoardsOwnRowsAndMenuEntriesCanAllBeRemoved()
    {
        using var run = new AppBench(threaded: true);
        Assert.All(["Board", "Uptime", "Free RAM", "Min free", "LCD", "LCD faults", "7-seg", "7-seg faults"], name => Assert.True(run.App.Unpublish(name)));
        run.Press("du");
        run.Bench.Run(6000);
        run.Lcd.AssertShows("", "");

        run.App.PublishText("Pump", "on");
        run.App.Menu.Clear().Action("Flush", () => run.App.PublishText("Pump", "off"));
        run.Press("eeb");
        run.Lcd.AssertShows("Pump         off", "");
        Assert.Empty(run.Bench.Board.DebugOutput);
    }

    [Fact]
    public void AnAlarmWaitsForAKey()
    {
        using var run = new AppBench(threaded: true);
        run.App.Alarm("Too hot");
        run.Bench.Run(100_000);
        Assert.Equal("Too hot", string.Concat(run.Lcd.Rows).Trim());

        run.Press("b");
        Assert.DoesNotContain("Too hot", string.Concat(run.Lcd.Rows));
    }

    [Fact]
    public void ItRunsOnABackpack()
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.AttachBackpack(Modules.Generic(16, 2));
        Knob knob = bench.AttachEncoder(25, 26, 27);
        var app = new LcdApplication(Backpack.Open(Modules.Generic(16, 2)), null, new RotaryEncoder(25, 26, 27), null);
        bench.Start(app.Run);
        bench.Run(3500 - bench.Now);
        module.AssertShows("Board ESP32_REV3", "Uptime  00:00:03");

        knob.Push.Click();
        knob.Push.Click();
        module.AssertShows(">Backlight   Off", "↓Timeout   Never");
        Assert.False(module.Glass.Backlight);
        bench.AssertNoViolations();
    }
}
