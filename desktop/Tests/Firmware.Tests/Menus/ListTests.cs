using LcdFirmware.Display;
using LcdFirmware.Firmware.Tests.Input;

namespace LcdFirmware.Firmware.Tests.Menus;

public class ListTests
{
    private readonly List<string> _rows = ["Ann", "Bob", "Cy"];
    private string? _chosen;

    [Theory]
    [MemberData(nameof(Panel.EveryKind), MemberType = typeof(Panel))]
    public void ChoosingARowClosesTheList(string size, ControlKind controls)
    {
        using Panel panel = new Panel(size, controls).Start(ListMenu());
        panel.Press("EDD").AssertContains(">Cy").Press("E").AssertContains(">Who");
        Assert.Equal("Cy", _chosen);
    }

    [Fact]
    public void AnEmptyListHasOnlyItsWayBackUntilRowsAreFound()
    {
        _rows.Clear();
        using Panel panel = new Panel().Start(ListMenu()).Press("EDU").AssertShows(">Back          ←");
        panel.Press("E").AssertShows(">Who           →").Press("E");
        _rows.AddRange(["Ann", "Bob", "Cy"]);
        panel.Wait(550).AssertShows(">Ann", "↓Bob").Press("DD");
        _rows.Clear();
        panel.Wait(550).AssertShows(">Back          ←");
        Assert.Null(_chosen);
        Assert.Empty(panel.DebugOutput);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(int.MaxValue)]
    public void ALongListCostsWhatIsInView(int count)
    {
        long Cost(int rows)
        {
            var asked = new HashSet<int>();
            using Panel panel = new Panel("20x4").Start(new Menu().List("Log", () => rows, index =>
            {
                asked.Add(index);
                return $"Row {index}";
            }));
            long before = panel.Bench.Board.Work.Allocations;
            panel.Press("EDDD").AssertShows("↑Row 1", " Row 2", ">Row 3", "↓Row 4");
            Assert.Equal([0, 1, 2, 3, 4], asked.Order());
            long cost = panel.Bench.Board.Work.Allocations - before;
            panel.Press("UUUU").AssertContains(">Back");
            return cost;
        }

        Assert.Equal(Cost(10), Cost(count));
    }

    [Fact]
    public void ASpinCrossesAThousandRows()
    {
        using Panel panel = new Panel(controls: ControlKind.Knob).Start(new Menu().List("Log", () => 1000, index => $"Row {index}")).Press("E");
        panel.Controls.Knob.Turn(120);
        panel.AssertShows("↑Row 999", ">Back          ←").Press("UU").AssertShows(">Row 998", "↓Row 999");
    }

    [Fact]
    public void EnterIsIgnoredOnARowThatHasJustBecomeAnother()
    {
        var keys = new ScriptedKeys();
        using Panel panel = new Panel().Start(ListMenu(), keys: keys);
        keys.Add("E");
        panel.Wait(50).AssertShows(">Ann", "↓Bob");
        _rows.Insert(0, "Abe");
        keys.Add("E");
        panel.Wait(50).AssertShows(">Abe", "↓Ann");
        Assert.Null(_chosen);
        keys.Add("E");
        panel.Wait(50);
        Assert.Equal("Abe", _chosen);
    }

    [Fact]
    public void EnterIsIgnoredWhileARowThatBecameAnotherIsOnItsWayToTheGlass()
    {
        (var keys, bool pressed) = (new ScriptedKeys(), false);
        string Row(int index)
        {
            keys.Add(_rows[index] == "Abe" && !pressed ? "E" : "");
            pressed |= _rows[index] == "Abe";
            return _rows[index];
        }

        using Panel panel = new Panel().Start(new Menu().List("Who", () => _rows.Count, Row, index => _chosen = _rows[index]), keys: keys);
        keys.Add("E");
        panel.Wait(50).AssertShows(">Ann", "↓Bob");
        _rows.Insert(0, "Abe");
        panel.Wait(600).AssertShows(">Abe", "↓Ann");
        Assert.Null(_chosen);
    }

    [Fact]
    public void ALiveValueDoesNotGetInTheWayAndAPageLeadsBackToTheList()
    {
        using var panel = new Panel();
        int reads = 0;
        panel.Start(new Menu().List(
            "Who", () => _rows.Count, index => _rows[index], index => panel.Runner.Show(new Screen(() => panel.Lcd.Show($"About {_rows[index]}"))), _ => $"{++reads % 7}"));
        panel.Press("EDE").AssertShows("About Bob").Press("E").AssertContains(">Bob");
    }

    [Fact]
    public void GettersThatFailOrGiveNonsenseLeaveAWayOut()
    {
        using Panel panel = new Panel().Start(new Menu()
            .List("Throws", () => throw new IOException("count"), _ => "")
            .List("Negative", () => -5, _ => "")
            .List("No rows", () => 1, _ => throw new IOException("row"), index => _chosen = "?"));
        panel.Press("E").AssertShows(">Back          ←").Press("EDE").AssertShows(">Back          ←");
        panel.Press("EDEE").AssertShows(">?", " Back          ←").Press("DE").AssertContains(">No rows");
        Assert.Null(_chosen);
    }

    private Menu ListMenu() => new Menu().List("Who", () => _rows.Count, index => _rows[index], index => _chosen = _rows[index]);
}
