using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.Segment;

public class SegmentGlassTests
{
    [Fact]
    public void EveryBitOfTheGdm076LightsTheSegmentThatItIsNamedFor()
    {
        using var rig = new SegmentBench();
        SegmentDisplay display = rig.OpenDisplay();
        IEnumerable<string> LitBy(Action draw)
        {
            display.Clear();
            draw();
            display.Flush();
            return rig.Module.Glass.Lit;
        }

        for (int segment = 0; segment < 128; segment++)
        {
            (int address, int bit) = (segment / 4, segment % 4);
            string? name = display.Glass.SegmentAt(address, bit);
            Assert.Equal(name, LitBy(() => display.SetSegment(address, bit, true)).SingleOrDefault());
            Assert.Equal(1 << bit, rig.State.Ram[address]);
            if (name is not null)
            {
                Assert.Equal([name], LitBy(() => display.SetSegment(name, true)));
            }
        }

        Assert.Equal((11 * 7) + 4 + 8, LitBy(display.AllOn).Count());
    }

    [Fact]
    public void TheFirstAddressIsOneSetting()
    {
        using var rig = new SegmentBench();
        SegmentDisplay display = rig.OpenDisplay(Modules.Gdm076.WithFirstAddress(0));
        display.ShowScaled(1, 0, "W");
        display.Flush();
        Assert.Equal([0b0001, .. new byte[22], 0b1010, .. new byte[8]], rig.State.Ram.ToArray());
    }

    [Theory]
    [InlineData(DigitLayout.RightToLeft, "       1.235")]
    [InlineData(DigitLayout.RightToLeft | DigitLayout.PointsOnLeft, "      12.345")]
    [InlineData(DigitLayout.LeftToRight, "   54321.   ")]
    [InlineData(DigitLayout.LeftToRight | DigitLayout.PointsOnLeft, "    5432.1  ")]
    public void TheLayoutIsOneSetting(DigitLayout layout, string onTheUsualGlass)
    {
        using var rig = new SegmentBench();
        SegmentDisplay display = rig.OpenDisplay(Modules.Gdm076.WithLayout(layout));
        display.ShowScaled(12345, 4);
        display.Flush();
        Assert.Equal(onTheUsualGlass, rig.Module.Glass.Digits);
    }

    [Fact]
    public void TheUnitsAreOneSetting()
    {
        using var rig = new SegmentBench();
        SegmentDisplay display = rig.OpenDisplay(Modules.Gdm076.WithUnits("Ah=A+h1"));
        display.ShowText("", unit: "Ah");
        display.Flush();
        Assert.Equal(["A", "h1"], rig.Module.Glass.Lit.Order(StringComparer.Ordinal));
        Assert.Equal(["Ah"], display.Glass.GetUnits());
    }

    [Theory]
    [InlineData(7, 0, "  7")]
    [InlineData(1.255, 3, "1.26")]
    [InlineData(2.5, 1, "2.5 ")]
    [InlineData(25.5, 1, " 26")]
    [InlineData(-0.25, 2, "  0")]
    [InlineData(1000, 0, "###")]
    public void AGlassWithThreeCommonsAndOnePointDoesItsBest(double value, int decimals, string digits)
    {
        string[] map = ["1A 1D 1G  2A 2D 2G  3A 3D 3G", "1B 1E 1P  2B 2E --  3B 3E --", "1C 1F --  2C 2F --  3C 3F low"];
        var model = new SegmentModel("Own", 5, string.Join('\n', map.Reverse()), ["1", "2", "3"], [("low", "!")], bias: 2);
        using var bench = new Bench();
        AttachedSegmentModule module = bench.Attach(new SegmentGlass("Own", map, firstAddress: 5, bias: SegmentBias.Half), model: model);
        SegmentDisplay display = module.Open();

        display.SetSegment("low", true);
        display.ShowNumber(value, decimals);
        bench.Run(100);

        module.AssertShows(digits, "!");
    }

    [Theory]
    [InlineData("a b", 0, null, "Map row count 1 is out of range: use 2 to 4.")]
    [InlineData("|", 0, null, "Map column count 0 is out of range: use 1 to 32.")]
    [InlineData("a b|c", 0, null, "Map row D1 has 1 names but D0 has 2: put - for an unused bit.")]
    [InlineData("a b|c d", 31, null, "First address 31 is out of range: use 0 to 30.")]
    [InlineData("a b|c a", 0, null, "The map has a twice: give each segment its own name.")]
    [InlineData("1A 1B|1A -", 0, null, "The map has 1A twice: give each segment its own name.")]
    [InlineData("0A|-", 0, null, "The map has 0A: number the digits from 1 to 18.")]
    [InlineData("19A|-", 0, null, "The map has 19A: number the digits from 1 to 18.")]
    [InlineData("1A 1B 1C 1D|1E - 1G 1P", 0, null, "The map lacks 1F: each digit needs A to G, and a half digit B and C.")]
    [InlineData("2A 2B 2C 2D|2E 2F 2G -", 0, null, "The map lacks 1A: each digit needs A to G, and a half digit B and C.")]
    [InlineData("1a 1b 1c 1d|1e 1f 1g 2a", 0, null, "The map lacks 2B: each digit needs A to G, and a half digit B and C.")]
    [InlineData("m|V", 0, "kV=k+V", "Own has no segment \"k\". It has 0 digits, with names such as 1A. Its marks: m, V.")]
    public void AMistakeInADescriptionIsNamed(string map, int firstAddress, string? units, string message) =>
        Assert.Equal(message, Assert.Throws<ArgumentException>(() => new SegmentGlass("Own", map.Split('|'), firstAddress, units: units)).Message);
}
