using LcdFirmware.Display;
using LcdFirmware.Simulator;

namespace LcdFirmware.Firmware.Tests.Segment;

public sealed class SegmentDisplayTests : IDisposable
{
    private readonly SegmentBench _rig = new();
    private readonly SegmentDisplay _display;

    public SegmentDisplayTests() => _display = _rig.OpenDisplay();

    public void Dispose() => _rig.Dispose();

    [Theory]
    [InlineData(0, 2, "0.00")] // gh:valerionew/ht1621-7-seg#7
    [InlineData(0.05, 2, "0.05")]
    [InlineData(1234.56, 2, "1234.56")] // gh:valerionew/ht1621-7-seg#10
    [InlineData(1234567890.56, 2, "1234567890.6")]
    [InlineData(-1234567890.56, 2, "-1234567891")]
    [InlineData(99999999999.4, 2, "99999999999")]
    [InlineData(99999999999.5, 2, "###########")]
    [InlineData(-0.5, 1, "-0.5")] // gh:thorrak/brewpi-esp#91
    [InlineData(-0.004, 2, "0.00")]
    [InlineData(3.14149, 5, "3.141")]
    [InlineData(double.NegativeInfinity, 1, "###########")]
    [InlineData(double.NaN, 1, "-----------")]
    public void ShowsANumberOverWhateverWasThere(double value, int decimals, string digits)
    {
        _display.AllOn();
        _display.Flush();
        _display.ShowNumber(value, decimals);
        AssertShows(digits);
    }

    [Fact]
    public void SpellsEveryUnit()
    {
        string[] units = ["W", "kW", "Wh", "kWh", "V", "kV", "A", "kA", "VA", "kVA", "kVAh", "VAr", "kVAr", "kVArh"];
        Assert.Equal(units, _display.Glass.GetUnits());
        foreach (string unit in units.Append(""))
        {
            _display.ShowScaled(1999, 2, unit);
            AssertShows("19.99", unit);
        }

        Assert.True(_display.Glass.HasUnit("kWh"));
        Assert.False(_display.Glass.HasUnit("KWH"));
    }

    [Theory]
    [InlineData("HELP", Alignment.Left, "HELP       ")]
    [InlineData("HELP", Alignment.Center, "   HELP    ")]
    [InlineData("BAD\tR", Alignment.Right, "bAd r")]
    [InlineData("-2,5", Alignment.Right, "-2.5")]
    [InlineData("1.2.3.4.", Alignment.Right, "1.2.3.4.")]
    [InlineData("1.5", Alignment.Left, "1_5        ")]
    [InlineData("1.2345", Alignment.Right, "1_2345")]
    [InlineData("KMVWX€😀", Alignment.Right, "???????")]
    [InlineData("0123456789012", Alignment.Right, "###########")]
    [InlineData("0123456789012345678901234567890", Alignment.Center, "###########")]
    [InlineData("0123456789 hours", Alignment.Right, "0123456789 ")]
    [InlineData("12:34", Alignment.Right, "12.34")]
    [InlineData(null, Alignment.Right, "")]
    public void ShowsText(string? text, Alignment align, string digits)
    {
        _display.ShowScaled(88888888888, 3, "kWh");
        _display.ShowText(text, align);
        AssertShows(digits);
    }

    [Fact]
    public void EachLetterHasItsBars()
    {
        const string Shapes = "A:ABCEFG b:CDEFG C:ADEF c:DEG d:BCDEG E:ADEFG F:AEFG G:ACDEF H:BCEFG h:CEFG I:EF i:E J:BCDE L:DEF n:CEG "
            + "O:ABCDEF o:CDEG P:ABEFG q:ABCFG r:EG S:ACDFG t:DEFG U:BCDEF u:CDE y:BCDFG Z:ABDEG =:DG \":BF ':B [:ADEF ]:ABCD (:ADEF ):ABCD °:ABFG ?:ABEG";
        foreach (string shape in Shapes.Split(' '))
        {
            _display.ShowText(shape[..1]);
            _display.Flush();
            Assert.Equal(shape, $"{shape[0]}:{_rig.Module.Glass.SegmentsOf("1")}");
        }
    }

    // gh:anxzhu/segment-lcd-with-ht1621#6
    [Fact]
    public void APointCanBeSetByHandAndTheNextNumberReplacesIt()
    {
        _display.ShowScaled(1234, 0, "V");
        _display.SetSegment("2P", true);
        AssertShows("123.4", "V");
        _display.SetSegment("2P", false);
        _display.SetSegment(20, 0, true);
        AssertShows("12.34", "V");
        _display.ShowScaled(1234, 0, "V");
        AssertShows("1234", "V");
    }

    [Fact]
    public void SendsOnlyTheNibblesThatChange()
    {
        _display.ShowScaled(10000000008, 0, "W");
        _display.Flush();
        int[] Addresses(long value) => [.. _rig.Transfers(() =>
        {
            _display.Clear();
            _display.ShowScaled(value, 0, "W");
            _display.Flush();
        }).Select(transfer => (int)transfer.Address)];

        Assert.Empty(Addresses(10000000008));
        Assert.Equal([23], Addresses(10000000009));
        Assert.Equal([3, 23], Addresses(70000000008));
        Assert.Empty(_rig.Transfers(() => _rig.Bench.Run(1000)));
    }

    [Fact]
    public void BlinksOnceASecondWhateverIsDrawn()
    {
        string[] Phases()
        {
            List<string> seen = [];
            for (int i = 0; i < 4; i++)
            {
                _rig.Bench.Run(500 - (_rig.Bench.Now % 500) + 250);
                seen.Add(_rig.Module.Glass.Text);
            }

            Assert.Equal(seen[..2], seen[2..]);
            return [.. seen.Distinct().OrderBy(text => text.Length)];
        }

        _display.BlinkDigit(10);
        _display.BlinkSegment("W");
        _display.ShowScaled(125, 1, "W");
        Assert.Equal(["12.", "12.5 W"], Phases());
        _display.BlinkDigit(10, false);
        Assert.Equal(["12.5", "12.5 W"], Phases());
        _display.BlinkSegment("W", false);
        Assert.False(_display.Blinking);
        _display.Blinking = true;
        Assert.Equal(["", "12.5 W"], Phases());
        _display.Blinking = false;
        Assert.Equal(["12.5 W"], Phases());
    }

    [Fact]
    public void ABeepReturnsAtOnceAndEndsByItself()
    {
        long before = _rig.Bench.Board.Now;
        _display.Beep(100, 4000);
        Assert.Equal(before, _rig.Bench.Board.Now);

        _rig.Bench.Run(500);

        Tone tone = Assert.Single(_rig.Chip.Tones);
        Assert.Equal(4000, tone.Hertz);
        Assert.InRange(Nanoseconds.ToMilliseconds(tone.Length), 100, 131);
    }

    [Fact]
    public void ANewBeepReplacesTheOldAndZeroSilences()
    {
        _display.Beep(100);
        _rig.Bench.Run(50);
        _display.Beep(10_000);
        _rig.Bench.Run(500);
        Assert.Equal(2000, _rig.Chip.SoundingHertz);
        _display.Beep(0);
        _rig.Bench.Run(10);
        Assert.Equal(0, _rig.Chip.SoundingHertz);
        Assert.Single(_rig.Chip.Tones);
    }

    [Fact]
    public void AnUpdateThatThrowsLeavesNoTrace()
    {
        _display.ShowScaled(1, 0, "A");
        Assert.Throws<ArgumentException>(() => _display.Update(() =>
        {
            _display.ShowScaled(2, 0, "V");
            _display.Blinking = true;
            _display.Beep(100);
            _display.SetSegment("nothing", true);
        }));

        _rig.Bench.Run(700);

        AssertShows("1", "A");
        Assert.False(_display.Blinking);
        Assert.Empty(_rig.Chip.Tones);
        _display.ShowScaled(2, 0, "V");
        AssertShows("2", "V");
    }

    [Fact]
    public void BadArgumentsAreNamedAndChangeNothing()
    {
        _display.ShowScaled(230, 0, "V");
        (Action Call, string Message)[] cases =
        [
            (() => _display.ShowNumber(50, 0, "Hz"), "GDM076 has no unit \"Hz\". Its units: W, kW, Wh, kWh, V, kV, A, kA, VA, kVA, kVAh, VAr, kVAr, kVArh."),
            (() => _display.ShowText("50", unit: "v"), "no unit \"v\""),
            (() => _display.ShowText("50", (Alignment)3), "Alignment 3 is out of range"),
            (() => _display.ShowScaled(5, -1, "A"), "Decimals -1 is out of range"),
            (() => _display.SetSegment("5P", true), "GDM076 has no segment \"5P\""),
            (() => _display.SetSegment("12A", true), "It has 11 digits"),
            (() => _display.SetSegment(null, true), "Its marks: W, h2, A, r, h1, K2, K1, V."),
            (() => _display.SetSegment(32, 0, true), "Address 32 is out of range"),
            (() => _display.SetSegment(0, 4, true), "Bit 4 is out of range"),
            (() => _display.BlinkDigit(11), "Position 11 is out of range: use 0 to 10."),
            (() => _display.Beep(-1), "-1 ms"),
            (() => _display.Beep(50, 440), "440 Hz"),
        ];

        foreach ((Action call, string message) in cases)
        {
            Assert.Contains(message, Assert.Throws<ArgumentException>(call).Message);
            AssertShows("230", "V");
        }
    }

    private void AssertShows(string digits, string unit = "")
    {
        _display.Flush();
        _rig.Module.AssertShows(digits, unit);
    }
}
