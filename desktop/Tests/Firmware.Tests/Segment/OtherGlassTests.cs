using System.Globalization;
using CsCheck;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.Segment;

/// <summary>Glasses of users' own. Each has two columns a digit, and is checked on a model that is written apart from its description.</summary>
public sealed class OtherGlassTests : IDisposable
{
    private readonly Bench _bench = new();
    private AttachedSegmentModule _module = null!;
    private SegmentDisplay _display = null!;

    public void Dispose()
    {
        using (_bench)
        {
            _bench.AssertNoViolations();
        }
    }

    [Theory]
    [InlineData("{0}{1}", "P{0}")]
    [InlineData("{0}{1}", "{0}DP")]
    [InlineData("{0}{1}", "DP{0}")]
    [InlineData("{0}{1}", "{0}H")]
    [InlineData("{0}{2}", "{0}P")]
    [InlineData("{0}{2}", "{0}dp")]
    [InlineData("{0}{2}", "{0}h")]
    [InlineData("{1}{0}", "P{0}")]
    [InlineData("{2}{0}", "dp{0}")]
    public void AMapIsUnderstoodInTheUsualSpellings(string bar, string point)
    {
        string Spell(string name) => name is [var digit, var letter] && char.IsDigit(digit)
            ? string.Format(CultureInfo.InvariantCulture, letter == 'P' ? point : bar, digit, letter, char.ToLowerInvariant(letter))
            : name;
        Open("1P 2P 3P -", Spell);

        _display.ShowNumber(3.75, 2);
        AssertShows("3.75");
        _display.SetSegment(Spell("1G"), true);
        AssertShows("-3.75");
        Assert.Equal(Spell("1A"), _display.Glass.SegmentAt(0, 0));
    }

    [Theory]
    [InlineData("1P 2P P3 B1", null, "3.75")]
    [InlineData("h1 h2 - 24H", null, "4")]
    [InlineData("- P2 - -", "P2", "4")]
    public void ANameThatOnlyLooksLikeABarOrAPointStaysAMark(string extras, string? units, string digits)
    {
        Open(extras, units: units);
        _display.ShowNumber(3.75, 2);
        AssertShows(digits);
    }

    [Theory]
    [InlineData("1_A 1_B 1_C 1_D|1_E 1_F 1_G -", "1_G")]
    [InlineData("D1a D1b D1c D1d|D1e D1f D1g -", "D1g")]
    public void AMapInAnUnknownSpellingIsRefusedAndLeavesThePinsFree(string map, string name)
    {
        _module = _bench.Attach(Modules.Gdm076);
        Assert.Equal(
            $"The map has {name}, in no known spelling: name the bars like 1A, 1a or A1.",
            Assert.Throws<ArgumentException>(() => SegmentDisplay.Open(new SegmentGlass("Own", map.Split('|')), _module.Pins)).Message);
        _display = _module.Open();
        _display.ShowScaled(1, 0);
        AssertShows("1");
    }

    [Theory]
    [InlineData("- DP - -", "DP")]
    [InlineData("- 2. - -", "2.")]
    [InlineData("- DOT2 - -", "DOT2")]
    [InlineData("- 2Dp - -", "2Dp")]
    [InlineData("- P5 - -", "P5")]
    [InlineData("DP0 DP1 DP2 -", "DP0")]
    public void DecimalsAreRefusedWhereThePointsCannotBePlaced(string extras, string name)
    {
        Open(extras);
        Assert.Contains($"since {name} names no digit's point", Assert.Throws<InvalidOperationException>(() => _display.ShowNumber(3.75, 2)).Message, StringComparison.Ordinal);
        _display.ShowScaled(375, 0);
        AssertShows("375");
    }

    [Fact]
    public void AFieldLeavesNoMarkOfAnotherUnit()
    {
        _module = _bench.Attach(Modules.Gdm076);
        _display = new SegmentDisplay(_module.Module, new SegmentBus(_module.Pins));
        (SegmentField left, SegmentField right) = (_display.Field(0, 5), _display.Field(5, 6));
        _display.ShowText("", unit: "kWh");
        right.ShowScaled(1, 0, "kW");
        AssertShows("1", "kW");

        Assert.Throws<TimeoutException>(() => _display.Update(() =>
        {
            right.ShowScaled(2, 0, "V");
            throw new TimeoutException();
        }));
        right.ShowScaled(230, 0, "V");
        AssertShows("230", "V");

        left.ShowText("", unit: "kVA");
        right.ShowScaled(5, 0);
        AssertShows("5", "kVA");
    }

    [Fact]
    public void AGlassWithoutDigitsRefusesANumber()
    {
        _module = _bench.Attach(Modules.Gdm076);
        var display = new SegmentDisplay(new SegmentGlass("Gauge", ["zoneD zoneE V", "zoneF zoneG -"], units: "V"), new SegmentBus(_module.Pins));
        display.ShowText(null, unit: "V");
        Assert.Contains("Gauge has no digits", Assert.Throws<InvalidOperationException>(() => display.ShowNumber(1, 0)).Message, StringComparison.Ordinal);
    }

    // gh:esphome/issues#4030
    [Fact]
    public void EachFieldKeepsToItsDigitsAndItsUnit()
    {
        Open("C - 3P % - - 7P -", units: "C %");
        (SegmentField top, SegmentField bottom) = (_display.Field(0, 4), _display.Field(4, 4));
        top.ShowNumber(1234.5, 1, "C");
        bottom.ShowNumber(-123.4, 1, "%");
        AssertShows("1235-123", "C%");
        top.ShowScaled(215, 1);
        AssertShows(" 21.5-123", "%");
        Assert.Contains("Digit count 5 is out of range: use 1 to 4", Assert.Throws<ArgumentException>(() => _display.Field(4, 5)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("- - - -", "12345", "####")]
    [InlineData("- - - -", "-12.5", "####")]
    [InlineData("- - - -", "1234°C", "1234")]
    [InlineData("- - - -", "1:23", "1-23")]
    [InlineData("- - 3P -", "-12.5", "-12.5")]
    [InlineData("- 2: - -", "12:34", "12:34")]
    [InlineData("- COL=2: - -", "12:34", "12:34")]
    [InlineData("colon=2: 2P - -", "9:05", "9:05")]
    [InlineData("- 2P - -", "12:34", "12.34")]
    [InlineData("minus - - -", "-1234", "-1234")]
    [InlineData("NEG=minus - - -", "-12345", "####")]
    [InlineData("half=0BC - - -", "12345", "12345")]
    [InlineData("half=0BC - - -", "22345", "####")]
    [InlineData("half=0BC - - -", "HELLO", "HELL")]
    public void TextLosesNoFigure(string extras, string text, string digits)
    {
        Open(extras);
        _display.ShowText(text);
        AssertShows(digits);
    }

    [Theory]
    [InlineData("minus - - -", -1234, 0, "-1234")]
    [InlineData("minus 2P - -", -0.001, 2, "0.00")]
    [InlineData("minus - - -", -12345, 0, "####")]
    [InlineData("minus - - -", double.NaN, 0, "----")]
    [InlineData("minus half=0BC 3P -", -1234.5, 1, "-1234.5")]
    [InlineData("minus half=0BC 3P -", 1999.96, 1, "2000")]
    [InlineData("- half=0BC - -", -1234, 0, "####")]
    [InlineData("- half=0BC - -", 19999, 0, "19999")]
    [InlineData("- half=0BC - -", 20000, 0, "####")]
    public void ANumberUsesTheMarksThatTheGlassHas(string extras, double value, int decimals, string digits)
    {
        Open(extras);
        _display.AllOn();
        _display.ShowNumber(value, decimals);
        AssertShows(digits);
    }

    [Theory]
    [InlineData("1B 1C --")]
    [InlineData("1BC -- --")]
    [InlineData("1B 1C 1G")]
    public void AThreeAndAHalfDigitGlassNeverShowsAnotherNumber(string half)
    {
        string[] whole = ["2A 2E 3A 3E 4A 4E", "2B 2F 3B 3F 4B 4F", "2C 2G 3C 3G 4C 4G", "2D 2P 3D 3P 4D --"];
        string[] map = [.. half.Split(' ').Append("1P").Zip(whole, (first, rest) => $"{first} {rest}")];
        _module = _bench.Attach(new SegmentGlass("Meter", map), model: new SegmentModel("Meter", 0, string.Join('\n', map.Reverse()), ["1", "2", "3", "4"], []));
        _display = new SegmentDisplay(_module.Module, new SegmentBus(_module.Pins));
        foreach (Action show in new Action[] { () => _display.ShowNumber(0.512, 3), () => _display.ShowText("0.512") })
        {
            show();
            AssertShows(".512");
        }

        Gen.Select(Gen.Int[-25_000, 25_000], Gen.Int[0, 4]).SampleSeeded(150, number =>
        {
            decimal value = number.Item1 / (decimal)Math.Pow(10, number.Item2);
            _display.ShowScaled(number.Item1, number.Item2);
            _display.Flush();
            string shown = _module.Glass.Text.Replace(" ", "", StringComparison.Ordinal);
            decimal least = half.EndsWith('G') ? -1999.5m : -99.5m;
            if (value >= 1999.5m || value <= least)
            {
                Assert.Equal("###", shown);
            }
            else
            {
                decimal read = decimal.Parse(shown, CultureInfo.InvariantCulture);
                Assert.Equal(Math.Round(value, read.Scale, MidpointRounding.AwayFromZero), read);
            }
        });
    }

    [Fact]
    public void AColonThatTheProgramWorksByHandIsLeftAlone()
    {
        Open("- colon=2: - -");
        _display.SetSegment("colon", true);
        _display.ShowScaled(1234, 0);
        AssertShows("12:34");
        _display.ShowTime(1, 2);
        _display.ShowScaled(5678, 0);
        AssertShows("5678");
    }

    [Theory]
    [InlineData("- 2: - -", 7, 5, 9, "7:05")]
    [InlineData("- COL1=2: - COL2=4: - -", 23, 59, 9, "23:59:09")]
    [InlineData("- COL1=2: - COL2=4: - -", 23, 59, -1, "23:59")]
    [InlineData("- 2: - - - -", 12, 30, -1, "12:30  ")]
    [InlineData("- - - - - - - -", 12, 30, 45, "12-30-45")]
    [InlineData("- - - -", 12, 30, -1, "####")]
    public void ShowsATime(string extras, int hour, int minute, int second, string digits)
    {
        Open(extras);
        _display.ShowTime(hour, minute, second);
        AssertShows(digits);
        Assert.Contains("Minute 60", Assert.Throws<ArgumentException>(() => _display.ShowTime(1, 60)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("- 2: - -", 7, "0:07")]
    [InlineData("- 2: - -", -67, "-1:07")]
    [InlineData("- 2: - -", 3599, "59:59")]
    [InlineData("- 2: - -", -3599, "####")]
    [InlineData("- 2: - -", 3900, "1h05")]
    [InlineData("- 2: - -", 45_000, "12h")]
    [InlineData("- 2: - -", int.MinValue, "####")]
    [InlineData("- 2P - 4P - -", 3907, "1.05.07")]
    public void ShowsADuration(string extras, int seconds, string digits)
    {
        Open(extras);
        _display.ShowDuration(seconds);
        AssertShows(digits);
    }

    [Fact]
    public void ThePdc6X1GetsTheBytesThatItsArduinoLibrarySends()
    {
        _module = _bench.Attach(Modules.Pdc6X1, model: SegmentModel.Pdc6X1);
        _display = new SegmentDisplay(_module.Module, new SegmentBus(_module.Pins));
        _display.ShowNumber(1234.56, 2);
        _display.SetSegment("battery1", true);
        AssertShows("1234.56", "▮");

        // That library sends a byte a digit from the right, high bit first.
        byte[] ram = _module.Chip.State.Ram.ToArray();
        int Sent(int digit) => Enumerable.Range(0, 8).Sum(bit => ((ram[(2 * digit) + (bit / 4)] >> (bit % 4)) & 1) << (7 - bit));
        Assert.Equal([0x5F, 0x5B | 0x80, 0x63, 0x7A | 0x80, 0x3E, 0x60], Enumerable.Range(0, 6).Select(Sent));
    }

    [Fact]
    public void AModelMadeFromAMapShowsSignsAndUnits()
    {
        var glass = new SegmentGlass("Own", Rows4(["V", "2P", "m", "half", "minus", "low"], 6), 3, DigitLayout.RightToLeft, "V mV=m+V");
        _module = _bench.Attach(glass, model: SegmentModels.FromMap(glass));
        _display = new SegmentDisplay(glass, new SegmentBus(_module.Pins));
        _display.ShowScaled(-1234567, 1, "mV");
        _display.SetSegment("low", true);
        AssertShows("-123456.7", "mV low");
    }

    [Theory]
    [InlineData("esp32")]
    [InlineData("stm32")]
    [InlineData("esp32-slow")]
    public void ABeepIsNeverShorterThanAsked(string board)
    {
        using var bench = new Bench(BoardProfile.Named(board));
        AttachedSegmentModule module = bench.Attach(Modules.Gdm076);
        SegmentDisplay display = module.Open();
        for (int i = 0; i < 20; i++)
        {
            display.ShowScaled(i * 111_111_111L, 0);
            display.Beep(30);
            bench.Run(173.7);
        }

        Assert.Equal(20, module.Chip.Tones.Count);
        Assert.All(module.Chip.Tones, tone => Assert.InRange(Nanoseconds.ToMilliseconds(tone.Length), 30, 90));
    }

    // The eighth bit of each digit is its extra.
    private static string[] Rows4(string[] extras, int digits) =>
        [.. new[] { "AE", "BF", "CG", "D" }.Select(bars => string.Join(' ', Enumerable.Range(1, digits).Select(digit =>
            bars.Length == 2 ? $"{digit}{bars[0]} {digit}{bars[1]}" : $"{digit}D {extras[digit - 1]}")))];

    // An extra is "-", a name, or "name=what the model calls it".
    private void Open(string extras, Func<string, string>? spell = null, string? units = null)
    {
        string[][] names = [.. extras.Split(' ').Select(extra => extra.Split('='))];
        string[] inModel = [.. names.Select(name => name[^1] == "-" ? "--" : name[^1])];
        string[] map = [.. Rows4([.. names.Select(name => name[0])], names.Length).Select(row => string.Join(' ', row.Split(' ').Select(spell ?? (name => name))))];
        List<string> digits = [.. inModel.Contains("0BC") ? ["0"] : Array.Empty<string>(), .. Enumerable.Range(1, names.Length).Select(digit => $"{digit}")];
        var model = new SegmentModel(
            "Own", 0, string.Join('\n', Rows4(inModel, names.Length).Reverse()), digits, [.. (units?.Split(' ') ?? []).Select(unit => (unit, unit))]);
        _module = _bench.Attach(new SegmentGlass("Own", map, units: units), model: model);
        _display = new SegmentDisplay(_module.Module, new SegmentBus(_module.Pins));
    }

    private void AssertShows(string digits, string unit = "")
    {
        _display.Flush();
        _module.AssertShows(digits, unit);
    }
}
