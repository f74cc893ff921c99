using System.Text.Json.Nodes;
using LcdFirmware.LcdSim.Options;

namespace LcdFirmware.LcdSim.Tests;

public class TypedOptionTests
{
    [Theory]
    [InlineData("16x2", "1602", "LCD1602", "lcd 1602", "1602A", "2x16", "16×2", "16 x 2", "16*2", " 16X2 ", "LCD-16x2")]
    [InlineData("20x4", "2004", "4x20", "LCD2004")]
    [InlineData("8x2", "0802", "802")]
    [InlineData("PCM1602K", "p")]
    [InlineData("40x2", "40")]
    [InlineData("PDC-6X1", "pd")]
    [InlineData("16x1-split", "16×1 split")]
    [InlineData("NHD-0216K1Z", "nhd0216", "NHD 0216K1Z-FSR")]
    public void AModuleIsFoundAsShopsNameIt(string module, params string[] spellings) => Assert.All(spellings, typed => Assert.Equal(module, ModuleCatalogue.Find(typed).Name));

    [Theory]
    [InlineData(1000, "1000", "1s", "1 s", "1S", "1000ms", "1 000", "1_000", "1sec", "1,000,000us")]
    [InlineData(1500, "1.5s", "1,5s", "1,500.0", "1.500,0", "1.500s")]
    [InlineData(120_000, "2min", "2m", "2 minutes")]
    [InlineData(0.001, "0,001", "1µs")]
    [InlineData(7_200_000, "2h")]
    public void ATimeMayHaveAUnit(double milliseconds, params string[] spellings) => Assert.All(spellings, typed => Assert.Equal((long)(milliseconds * 1e6), Parse.Time("--for", typed)));

    [Fact]
    public void AFrequencyMayHaveAUnit() =>
        Assert.All(["270", "270kHz", "270 KHZ", "270k", "0.27MHz", "0,27 MHz", "270000Hz"], typed => Assert.Equal(270, Parse.Kilohertz("--oscillator", typed, 10, 10_000)));

    [Theory]
    [InlineData("19,99", "KWH", "19.99 kWh")]
    [InlineData("−0,125", "kva", "-0.125 kVA")]
    [InlineData("1,234,567", "w", "1234567 W")]
    [InlineData("1.234,5", "V", "1234.5 V")]
    [InlineData("1234,567", "V", "1234.567 V")]
    [InlineData("1.000", "V", "1.000 V")]
    public void ANumberAndItsUnitAreUnderstood(string value, string unit, string shown) =>
        Assert.Equal(shown, (string?)Lcdsim.Json("show", "--value", value, "--unit", unit)["segment"]!["text"]);

    [Fact]
    public void KeysGoByTheirOtherNames() =>
        Assert.Equal(KeyScript.Read("back,back,enter,enter,down*3,wait:1500,up:1000"), KeyScript.Read("esc; Escape, OK return, down * 3, wait: 1.5 s, ↑:1s"));

    [Theory]
    [InlineData("show", "Küche", "--bus", "I²C")]
    [InlineData("run", "--module", "2004", "--bus", "i2c")]
    public void ABackpackIsFasterAt400Kilohertz(params string[] command)
    {
        JsonNode slow = Lcdsim.Json(command), fast = Lcdsim.Json([.. command, "--i2c-khz", "400kHz"]), pins = Lcdsim.Json([.. command[..^1], "4-bit"]);
        Assert.Equal(pins["character"]!["rows"]![0]!.ToString(), slow["character"]!["rows"]![0]!.ToString());
        Assert.Equal(pins["character"]!["rows"]![0]!.ToString(), fast["character"]!["rows"]![0]!.ToString());
        Assert.True((double)fast["busyMs"]! < (double)slow["busyMs"]!);
    }
}
