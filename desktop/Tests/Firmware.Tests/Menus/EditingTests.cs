using LcdFirmware.Display;
using LcdFirmware.Firmware.Tests.Input;
using LcdFirmware.Simulator;

namespace LcdFirmware.Firmware.Tests.Menus;

public class EditingTests
{
    private readonly Thermostat _user = new();
    private int _number;

    [Theory]
    [InlineData(ControlKind.ThreeButtons, "UU")]
    [InlineData(ControlKind.FourButtons, "UU")]
    [InlineData(ControlKind.Knob, "DD")]
    public void AnEditReachesTheProgramOnlyWhenCommitted(ControlKind controls, string raiseTwice)
    {
        using Panel panel = new Panel(controls: controls).Start(_user.BuildMenu());
        panel.Press("E" + raiseTwice).AssertShows("*Heat   [22.5°C]", "↓Mode       Auto");
        panel.Press("B").AssertShows(">Heat     21.5°C", "↓Mode       Auto");
        panel.Press("EE");
        Assert.Equal((215, 0), (_user.Heat, _user.Commits));

        panel.Press("E" + raiseTwice + "E").AssertShows(">Heat     22.5°C", "↓Mode       Auto");
        Assert.Equal((225, 1), (_user.Heat, _user.Commits));
    }

    [Theory]
    [InlineData(7, "U", 11)]
    [InlineData(7, "D", 6)]
    [InlineData(16, "UU", 18)]
    [InlineData(18, "D", 16)]
    [InlineData(6, "DD", 1)]
    [InlineData(99, "D", 16)]
    public void StepsKeepToTheGridAndTheRange(int start, string keys, int expected)
    {
        _number = start;
        using Panel panel = new Panel().Start(NumberMenu(1, 18, step: 5));
        panel.Press($"E{keys}E");
        Assert.Equal(expected, _number);
    }

    [Fact]
    public void AHeldButtonCrossesAWideRangeAndThenStepsByOne()
    {
        using Panel panel = new Panel().Start(NumberMenu(0, 10_000)).Press("E");
        panel.Controls[Key.Up].Click(10_000);
        panel.Press("DE");
        Assert.Equal(9999, _number);
    }

    [Theory]
    [InlineData(100, 40, 30)]
    [InlineData(1000, 200, 30)]
    [InlineData(1000, 40, 120)]
    public void OnlyAQuickSpinInAWideRangeShiftsUp(int max, int millisecondsPerDetent, int expected)
    {
        using Panel panel = new Panel(controls: ControlKind.Knob).Start(NumberMenu(0, max)).Press("E");
        panel.Controls.Knob.Turn(30, millisecondsPerDetent);
        panel.Press("E");
        Assert.Equal(expected, _number);
    }

    [Fact]
    public void AHeldButtonStopsAtTheEndOfAListAndAPressWraps()
    {
        using Panel panel = new Panel().Start(_user.BuildMenu());
        panel.Controls[Key.Down].Click(2000);
        panel.AssertShows("↑Fan         Off", ">More          →");
        panel.Press("D").AssertShows(">Heat     21.5°C", "↓Mode       Auto");
    }

    [Fact]
    public void AHeldButtonSendsOnlyTheDigitsThatChange()
    {
        _number = 10;
        using Panel panel = new Panel().Start(NumberMenu(10, 99)).Press("E");
        panel.Lcd.HealingPeriod = 0;
        panel.Module.Chip.Transfers.Clear();
        panel.Controls[Key.Up].Click(4000);
        Hd44780Transfer[] sent = [.. panel.Module.Chip.Transfers];
        panel.Press("E");

        Assert.InRange(_number, 60, 90);
        Assert.Equal(_number - 10, sent.Count(transfer => transfer is { Instruction: Hd44780Instruction.WriteData, Address: 14 }));
        Assert.All(sent, transfer => Assert.True(
            transfer is { Instruction: Hd44780Instruction.SetDdramAddress } or { Instruction: Hd44780Instruction.WriteData, Address: 13 or 14 },
            transfer.Description));
    }

    [Fact]
    public void HalfAStepAndAPressActOnTheHighlightedItem()
    {
        using Panel panel = new Panel(controls: ControlKind.Knob).Start(_user.BuildMenu()).Press("D");
        panel.Controls.Knob.Move(2);
        panel.Wait(200).Controls.Knob.Move(2, millisecondsEach: 2, afterMilliseconds: 2);
        panel.Press("E").AssertShows(" Heat     21.5°C", "*Mode     [Auto]");
    }

    [Fact]
    public void NoDetentIsLostToFramesAndRepairs()
    {
        using Panel panel = new Panel("20x4", ControlKind.Knob).Start(NumberMenu(0, 100)).Press("E");
        panel.Lcd.HealingPeriod = 50;
        panel.Controls.Knob.Turn(80, millisecondsPerDetent: 16);
        panel.Controls.Knob.Turn(-7, millisecondsPerDetent: 16);
        panel.Press("E");
        Assert.Equal(73, _number);
    }

    [Theory]
    [InlineData("E", 7)]
    [InlineData("DB", 7)]
    [InlineData("DE", 0)]
    [InlineData("UE", 0)]
    public void OnlyYesRunsAnActionThatAsks(string answer, int starts)
    {
        using Panel panel = new Panel().Start(_user.BuildMenu());
        panel.Press("UEDE").AssertShows("     Sure?", "    >No  Yes");
        panel.Press(answer).AssertShows($"↓Starts        {starts}", ">Reset");
    }

    [Fact]
    public void ChangesFromOutsideShowButLeaveAnEditAlone()
    {
        using Panel panel = new Panel().Start(_user.BuildMenu()).Press("E");
        (_user.Heat, _user.Mode) = (200, 9);
        panel.Wait(600).AssertShows("*Heat   [21.5°C]", "↓Mode          ?");
        panel.Press("EDE").AssertShows(" Heat     21.5°C", "*Mode     [Cool]");
    }

    [Fact]
    public void BadDeclarationsAreNamed()
    {
        static void Refuses(string expected, Action<Menu> declare) =>
            Assert.StartsWith(expected, Assert.ThrowsAny<ArgumentException>(() => declare(new Menu())).Message, StringComparison.Ordinal);

        Refuses("Maximum 4 is out of range: use 5 to", menu => menu.Number("N", 5, 4, () => 0, _ => { }));
        Refuses("Step 0 is out of range", menu => menu.Number("N", 0, 9, () => 0, _ => { }, step: 0));
        Refuses("Decimals 10 is out of range: use 0 to 9", menu => menu.Number("N", 0, 9, () => 0, _ => { }, decimals: 10));
        Refuses("Option count 0 is out of range", menu => menu.Choice("C", [], () => 0, _ => { }));
        Refuses("set must not be null", menu => menu.Toggle("T", () => true, null));
        Refuses("label must not be null", menu => menu.Action(null, () => { }));
        Refuses("items must not be null", menu => menu.Submenu("S", null));
    }

    private Menu NumberMenu(int min, int max, int step = 1) => new Menu().Number("N", min, max, () => _number, value => _number = value, step);
}
