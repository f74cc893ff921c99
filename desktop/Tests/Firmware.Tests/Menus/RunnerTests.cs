using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Firmware.Tests.Input;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;
using BoardThread = LcdFirmware.StandIns.Thread;

namespace LcdFirmware.Firmware.Tests.Menus;

public class RunnerTests
{
    private static readonly string[] FirstItems = [">Heat     21.5°C", "↓Mode       Auto"];

    private readonly Thermostat _user = new();

    [Theory]
    [InlineData("esp32")]
    [InlineData("stm32")]
    [InlineData("instant")]
    public void OneCallRunsAMenuThatAnyThreadCanInterrupt(string board)
    {
        using var bench = new Bench(BoardProfile.Named(board));
        bench.Board.Scheduler.SwitchAtRandom(seed: 3);
        AttachedCharacterModule module = bench.Attach(Modules.Nhd0216K1Z);
        var controls = new Controls(bench, ControlKind.ThreeButtons);
        MenuRunner runner = module.Open().RunMenu(_user.BuildMenu(), controls.Source);
        controls.Press("EU");

        new BoardThread(() => runner.Alert("Door open", 1000)).Start();
        bench.Run(500);
        module.AssertShows("   Door open");
        bench.Run(700);
        module.AssertShows("*Heat   [22.0°C]", "↓Mode       Auto");

        int threads = bench.Board.Scheduler.ThreadCount;
        runner.Dispose();
        bench.Run(100);
        Assert.Equal(threads - 1, bench.Board.Scheduler.ThreadCount);
        bench.AssertNoViolations();
    }

    [Fact]
    public void AScreenThatPausesWhileDrawingStillAppearsWhole()
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Nhd0216K1Z);
        CharacterDisplay lcd = module.Open();
        lcd.RunMenu(new Menu(), null, new Screen(() =>
        {
            lcd.WriteLine(0, "First");
            BoardThread.Sleep(300);
            lcd.WriteLine(1, "Second");
        }));
        bench.RunUntil(() => !module.Shows(""));
        bench.Run(20);
        module.AssertShows("First", "Second");
    }

    [Fact]
    public void TheBackRowsLeadAllTheWayHome()
    {
        using var panel = new Panel();
        panel.Start(_user.BuildMenu(), panel.Home).Press("DUB").AssertShows("Home");
        Assert.True(panel.Runner.IsHome);
        panel.Press("EUUEU").AssertShows("↑Start", ">Back          ←");
        panel.Press("E").AssertShows(">More          →", " Back          ←");
        Assert.False(panel.Runner.IsHome);
        panel.Press("DE").AssertShows("Home").Press("E").AssertShows(FirstItems);
    }

    [Theory]
    [InlineData(0)]
    [InlineData((1L << 31) - 15_000)]
    [InlineData((1L << 32) - 15_000)]
    public void IdlenessCancelsAnEditAndGoesHome(long uptime)
    {
        using var panel = new Panel(uptime: uptime);
        panel.Start(_user.BuildMenu(), panel.Home).Press("EEU").Wait(29_500).AssertShows("*Heat   [22.0°C]", "↓Mode       Auto");
        panel.Wait(500).AssertShows("Home").Press("E").AssertShows(FirstItems);
    }

    [Fact]
    public void TheIdleTimeOutCanBeTurnedOff()
    {
        using var panel = new Panel();
        panel.Start(_user.BuildMenu(), panel.Home).Runner.IdleTimeout = 0;
        panel.Press("E").Wait(40_000).AssertShows(FirstItems);
    }

    [Fact]
    public void TimeOutsCountFromTheEndOfASlowAction()
    {
        using var panel = new Panel();
        Menu menu = new Menu().Action("Measure", () =>
        {
            BoardThread.Sleep(5000);
            panel.Runner.Alert("Done", 1000);
        });
        panel.Start(menu, panel.Home).Runner.IdleTimeout = 3000;
        panel.Press("EE").Wait(800).AssertShows("      Done");
        panel.Wait(400).AssertShows(">Measure", " Back          ←");
    }

    [Fact]
    public void ALongAlertIsShownAScreenfulAtATime()
    {
        using Panel panel = new Panel("16x1").Start(_user.BuildMenu());
        panel.Runner.Alert("Old");
        panel.Wait(100).Runner.Alert("The tank is empty and the pump has stopped\n", 1000);
        panel.Wait(500).AssertShows("  The tank is");
        panel.Wait(1000).AssertShows(" empty and the");
        panel.Press("E").AssertShows("pump has stopped");
        panel.Wait(1000).AssertShows(FirstItems[0]);
    }

    [Fact]
    public void AKeyEndsAnAlertAndNeitherItNorItsRepeatsDoMore()
    {
        using Panel panel = new Panel().Start(_user.BuildMenu());
        panel.Runner.Alert("Door open", 60_000);
        panel.Wait(100).Controls[Key.Down].Click(1500);
        panel.AssertShows(FirstItems);
    }

    [Fact]
    public void ASpinThatIsUnderWayDoesNotEndAnAlert()
    {
        using Panel panel = new Panel(controls: ControlKind.Knob).Start(_user.BuildMenu());
        panel.Controls.Knob.Move(40);
        panel.Wait(100).Runner.Alert("Door open");
        panel.Wait(600).AssertShows("   Door open");
    }

    [Theory]
    [InlineData(Key.Down, 80)]
    [InlineData(Key.Down, 1500)]
    [InlineData(Key.Enter, 80)]
    [InlineData(Key.Enter, 1500)]
    public void TheWakingPressDoesNothingElse(Key key, int hold)
    {
        using Panel panel = new Panel().Start(_user.BuildMenu()).Press("DE");
        panel.Lcd.Backlight = false;
        panel.Runner.KeyFilter = (_, _) =>
        {
            bool wasLit = panel.Lcd.Backlight;
            panel.Lcd.Backlight = true;
            return wasLit;
        };
        panel.Controls[key].Click(hold);

        Assert.True(panel.Module.Glass.Backlight);
        panel.AssertShows(" Heat     21.5°C", "*Mode     [Auto]").Press("D").AssertShows(" Heat     21.5°C", "*Mode     [Warm]");
    }

    [Fact]
    public void APageTakesKeysOutlastsAnAlertAndIsClosedOnce()
    {
        using var panel = new Panel();
        var page = new CounterPage(panel.Lcd);
        panel.Start(new Menu().Page("Counter", page), panel.Home).Press("EEUUD").AssertShows("", "Count 2");
        panel.Runner.Alert("Door open", 300);
        panel.Wait(200).AssertShows("   Door open").Wait(300).AssertShows("", "Count 2");
        Assert.Equal(0, page.Closings);

        panel.Press("E").AssertShows(">Counter       →", " Back          ←");
        panel.Press("E").AssertShows("", "Count 0").Runner.GoHome();
        panel.Wait(50).AssertShows("Home").Runner.Show(page);
        panel.Wait(50).AssertShows("", "Count 0").Press("B").AssertShows("Home");
        Assert.Equal(3, page.Closings);
    }

    [Fact]
    public void RequestsBetweenTwoStepsKeepTheirOrder()
    {
        using var panel = new Panel();
        panel.Start(_user.BuildMenu(), panel.Home).Press("E").Runner.GoHome();
        panel.Runner.Show(new CounterPage(panel.Lcd));
        panel.Wait(50).AssertShows("", "Count 0").Press("B").AssertShows("Home").Runner.Show(new CounterPage(panel.Lcd));
        panel.Runner.GoHome();
        panel.Wait(50).AssertShows("Home");
    }

    [Fact]
    public void AScreenIsDrawnAtItsOwnPeriodOrOnRefresh()
    {
        using var panel = new Panel();
        int drawn = 0;
        panel.Start(new Menu(), new Screen(() => panel.Lcd.WriteLine(0, $"{++drawn}"), period: 1000)).Wait(3500).AssertShows("4");
        panel.Runner.Refresh();
        panel.Wait(50).AssertShows("5");
    }

    [Fact]
    public void ItemsThatThrowAreReportedAndTheMenuGoesOn()
    {
        using Panel panel = new Panel("16x4").Start(new Menu()
            .Action("Run", () => throw new InvalidOperationException("action"))
            .Number("Read", 0, 9, () => throw new InvalidOperationException("getter"), _ => { })
            .Number("Write", 0, 9, () => 1, _ => throw new InvalidOperationException("setter")));
        panel.Runner.KeyFilter = (_, _) => throw new InvalidOperationException("filter");
        panel.Press("EDEDEUE").AssertShows(" Run", " Read          ?", ">Write         1");
        AssertReported(panel, "action", "filter", "getter", "setter");
    }

    [Fact]
    public void APageThatThrowsEverywhereCanStillBeLeft()
    {
        using Panel panel = new Panel().Start(new Menu().Page("Broken", new BrokenPage()));
        panel.Press("E").AssertShows("").Press("B").AssertShows(">Broken        →");
        AssertReported(panel, "close", "draw", "open", "press");
    }

    [Fact]
    public void StepsAllocateNothingWhileNothingChanges()
    {
        using Panel panel = new Panel("20x4").Start(_user.BuildMenu().When(() => true)).Wait(1000);
        long now = panel.Bench.Now;
        long before = panel.Bench.Board.Work.Allocations;
        for (int i = 0; i < 2000; i++)
        {
            panel.Runner.Step(now + (20 * i));
        }

        Assert.Equal(before, panel.Bench.Board.Work.Allocations);
    }

    private static void AssertReported(Panel panel, params string[] messages) =>
        Assert.Equal(messages.Select(message => $"Menu: a callback threw InvalidOperationException: {message}"), panel.DebugOutput.Distinct().Order());

    private sealed class CounterPage(CharacterDisplay lcd) : Screen
    {
        private int _count;

        public int Closings { get; private set; }

        protected internal override void Open(long now) => _count = 0;

        protected internal override int Draw(long now)
        {
            lcd.Write(0, 1, $"Count {_count}");
            return -1;
        }

        protected internal override bool Press(Key key, long now)
        {
            _count += key == Key.Up ? 1 : 0;
            return key == Key.Up;
        }

        protected internal override void Close() => Closings++;
    }

    private sealed class BrokenPage : Screen
    {
        protected internal override void Open(long now) => throw new InvalidOperationException("open");

        protected internal override int Draw(long now) => throw new InvalidOperationException("draw");

        protected internal override bool Press(Key key, long now) => throw new InvalidOperationException("press");

        protected internal override void Close() => throw new InvalidOperationException("close");
    }
}
