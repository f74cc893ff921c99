using LcdFirmware.Display;
using LcdFirmware.Drivers;

namespace LcdFirmware.Firmware.Tests.Menus;

public class LayoutTests
{
    // Rows are parted by |.
    [Theory]
    [InlineData("8x1", ">H 21.5°", "* 21.5°C", "*Su [No]")]
    [InlineData("8x2", ">Heat|  21.5°C", "*Heat|[21.5°C]", " Sure?|>No  Yes")]
    [InlineData("16x1", ">Heat     21.5°C", "*Heat   [21.5°C]", "*Sure?      [No]")]
    [InlineData("16x1-split", ">Heat     21.5°C", "*Heat   [21.5°C]", "*Sure?      [No]")]
    [InlineData("16x2", ">Heat     21.5°C|↓Mode       Auto", "*Heat   [21.5°C]|↓Mode       Auto", "     Sure?|    >No  Yes")]
    [InlineData("20x2", ">Heat         21.5°C|↓Mode           Auto", "*Heat       [21.5°C]|↓Mode           Auto", "       Sure?|      >No  Yes")]
    [InlineData(
        "16x4",
        ">Heat     21.5°C| Mode       Auto| Fan         Off| More          →",
        "*Heat   [21.5°C]| Mode       Auto| Fan         Off| More          →",
        "|     Sure?||    >No  Yes")]
    [InlineData(
        "20x4",
        ">Heat         21.5°C| Mode           Auto| Fan             Off| More              →",
        "*Heat       [21.5°C]| Mode           Auto| Fan             Off| More              →",
        "|       Sure?||      >No  Yes")]
    [InlineData(
        "40x2",
        ">Heat                             21.5°C|↓Mode                               Auto",
        "*Heat                           [21.5°C]|↓Mode                               Auto",
        "                 Sure?|                >No  Yes")]
    public void EveryGeometryShowsTheListAnEditAndAQuestion(string size, string list, string edit, string question)
    {
        using Panel panel = new Panel(size).Start(new Thermostat().BuildMenu());
        panel.AssertShows(list.Split('|'));
        panel.Press("E").AssertShows(edit.Split('|'));
        panel.Press("BUEDE").AssertShows(question.Split('|'));
    }

    [Fact]
    public void ALongLabelNeverHidesTheValueBeingEdited()
    {
        using Panel panel = new Panel().Start(new Menu().Number("Backlight time", 0, 600, () => 120, _ => { }, unit: " s"));
        panel.Press("EU").AssertShows("*Backlig [121 s]");
        var labels = new HashSet<string>();
        for (int i = 0; i < 30; i++)
        {
            string row = panel.Wait(200).Module.Rows[0];
            Assert.EndsWith(" [121 s]", row, StringComparison.Ordinal);
            labels.Add(row[1..8]);
        }

        Assert.Contains("ht time", labels);
    }

    [Fact]
    public void ALongLabelScrollsOnlyWhileFocusedAndBesideALiveValue()
    {
        using var panel = new Panel();
        panel.Start(new Menu().Value("Outside air temperatures", () => $"{panel.Bench.Now / 500 % 10}").Action("Next", () => { }));
        panel.Bench.RunUntil(() => panel.Module.Rows[0].StartsWith("> temperatures ", StringComparison.Ordinal), 6000);
        Assert.StartsWith(" Outside air.. ", panel.Press("D").Module.Rows[0], StringComparison.Ordinal);
        Assert.StartsWith(" Outside air.. ", panel.Wait(3000).Module.Rows[0], StringComparison.Ordinal);
        Assert.StartsWith(">Outside air t ", panel.Press("U").Module.Rows[0], StringComparison.Ordinal);
    }

    [Fact]
    public void AValueTooLongForItsRowIsMarkedOrScrollsEvenIfItKeepsChanging()
    {
        using var panel = new Panel();
        panel.Start(new Menu().Action("First", () => { }).Value("Counter", () => $"123456789012{panel.Bench.Now:D6} end"));
        panel.AssertShows(">First", " Co. 123456789..").Press("D");
        panel.Bench.RunUntil(() => panel.Module.Rows[1].EndsWith(" end", StringComparison.Ordinal), 6000);
        panel.Bench.RunUntil(() => panel.Module.Rows[1].Contains("123456789", StringComparison.Ordinal), 6000);
        panel.Bench.RunUntil(() => panel.Module.Rows[1].Contains("01200", StringComparison.Ordinal) && !panel.Module.Rows[1].Contains("012000", StringComparison.Ordinal), 6000);
    }

    [Theory]
    [InlineData("16x2", "Preset 12", " Preset.. 21.5°C")]
    [InlineData("16x2", "Preset 1", " Preset 1 21.5°C")]
    [InlineData("16x4", "Größenwahn", " Größen.. 21.5°C")]
    [InlineData("12x2", "Preset 12", " Pr.. 21.5°C")]
    public void ALabelThatIsCutSaysSo(string size, string label, string expected)
    {
        using Panel panel = new Panel(size).Start(new Menu().Action("First", () => { }).Value(label, () => "21.5°C"));
        panel.AssertShows(">First", expected);
    }

    [Fact]
    public void TwoRowsShowThatTheListGoesOnWhereverTheFocusIs()
    {
        using Panel panel = new Panel().Start(new Thermostat().BuildMenu());
        panel.Press("D").AssertShows("↓Heat     21.5°C", ">Mode       Auto");
        panel.Press("D").AssertShows("↓Mode       Auto", ">Fan         Off");
        panel.Press("U").AssertShows(">Mode       Auto", "↓Fan         Off");
        panel.Press("DD").AssertShows("↑Fan         Off", ">More          →");
    }

    [Fact]
    public void AQuestionWrapsWhereThereIsRoomAndScrollsWhereNot()
    {
        Menu menu = new Menu().Action("Erase", () => { }, "Erase all the stored readings?");
        using (var large = new Panel("20x4"))
        {
            large.Start(menu).Press("E").AssertShows("Erase all the stored", "     readings?", "", "      >No  Yes");
        }

        using Panel small = new Panel().Start(menu).Press("ED").AssertShows("Erase all the st", "     No >Yes");
        small.Bench.RunUntil(() => small.Module.Shows("stored readings?", "     No >Yes"), 6000);
        small.Press("B").Wait(2000).AssertShows(">Erase");
    }

    [Theory]
    [InlineData(CharacterRom.A00, 2)]
    [InlineData(CharacterRom.St7066B, 0)]
    [InlineData(CharacterRom.A02, 0)]
    [InlineData(CharacterRom.Cyrillic, 1)]
    public void TheMenuItselfTakesFewGlyphSlots(CharacterRom rom, int slots)
    {
        var menu = new Menu();
        foreach (char label in "ABCDEF")
        {
            menu.Submenu($"{label}", new Menu());
        }

        using Panel panel = new Panel("16x4", rom: rom).Start(menu).Press("DDD");
        panel.AssertShows("↑B             →", " C             →", ">D             →", "↓E             →");
        Assert.Equal(slots, string.Concat(panel.Module.Glass.Rows).Where(cell => cell is '⓪' or (>= '①' and <= '⑦')).Distinct().Count());
    }

    [Fact]
    public void ItsOwnWordsCanBeTranslated()
    {
        using Panel panel = new Panel().Start(new Menu().Submenu("Więcej", new Menu().Action("Usuń", () => { }, "Na pewno?")));
        panel.Runner.Translate("Wróć", "Tak", "Nie");
        panel.Press("E").AssertShows(">Usuń", " Wróć          ←");
        panel.Press("E").AssertShows("   Na pewno?", "   >Nie  Tak");
    }

    [Fact]
    public void AnEmptyMenuIsBlankWhateverIsPressed()
    {
        using Panel panel = new Panel("8x2").Start(new Menu());
        panel.Press("DUEB").AssertShows("", "");
        Assert.Empty(panel.DebugOutput);
    }

    [Fact]
    public void ATooNarrowGlassIsRefused()
    {
        using var panel = new Panel("6x2");
        Assert.Contains("menu 6 is out of range: use 8", Assert.Throws<ArgumentException>(() => panel.Start(new Menu())).Message, StringComparison.Ordinal);
    }
}
