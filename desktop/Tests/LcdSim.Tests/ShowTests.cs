using System.Globalization;
using System.Text.Json.Nodes;
using CsCheck;

namespace LcdFirmware.LcdSim.Tests;

public class ShowTests
{
    [Theory]
    [InlineData("esp32", "4")]
    [InlineData("stm32", "8")]
    [InlineData("instant", "4")]
    public void TextWrapsInReadingOrder(string board, string bus) => Assert.Equal(
        ["The quick brown fox ", "jumps over the lazy ", "dog and then runs aw", "ay                  "],
        Lcdsim.Succeed("show", "The quick brown fox jumps over the lazy dog and then runs away", "--board", board, "--bus", bus).Rows);

    [Theory]
    [InlineData("A00")]
    [InlineData("0b")]
    [InlineData("a02")]
    [InlineData("cyrillic")]
    public void LettersReadTheSameFromRomAndFromCgram(string rom) =>
        Assert.Equal(["Küche 21.5°C Łód", "ź 5€            "], Lcdsim.Succeed("show", "Küche 21.5°C Łódź 5€", "--module", "16x2", "--rom", rom).Rows);

    [Fact]
    public void TheRingOfRomA00IsASoundMarkAfterKana() =>
        Assert.Equal("ﾊﾟﾝ 5°C ", Lcdsim.Succeed("show", "パン 5°C", "--module", "8x2").Rows[0]);

    [Theory]
    [InlineData("@home")]
    [InlineData("-5 dB")]
    [InlineData("-hello")]
    [InlineData("[x]")]
    [InlineData("run")]
    [InlineData("")]
    public void TextThatResemblesSyntaxIsShown(string text) => Assert.Equal(text, Lcdsim.Succeed("show", text, "--module", "8x2").Rows[0].TrimEnd());

    [Fact]
    public void AnOptionIsTextAfterTwoDashes() => Assert.Equal("--json  ", Lcdsim.Succeed("show", "--module", "8x2", "--", "--json").Rows[0]);

    [Theory]
    [InlineData("c1", "C162EXBSYLY6WT")]
    [InlineData("PCM1602K-NSW-BBWU", "PCM1602K")]
    [InlineData("nhd", "NHD-0216K1Z")]
    [InlineData("16x1", "16x1")]
    [InlineData("16X1-s", "16x1-split")]
    [InlineData("24X2", "24x2")]
    [InlineData("g", "GDM076")]
    public void AModuleIsNamedByItsStartOrSize(string typed, string name) =>
        Assert.StartsWith(name + Environment.NewLine, Lcdsim.Succeed("show", "1", "--module", typed).Output, StringComparison.Ordinal);

    [Fact]
    public void EveryListedModuleShowsText()
    {
        string[] names = [.. Lcdsim.Json("modules")["modules"]!.AsArray().Select(module => (string)module!["name"]!)];
        Assert.Equal(names, Lcdsim.Succeed("modules").Output.Split(Environment.NewLine)[1..^1].Select(line => line.Split(' ')[0]));
        Assert.Equal(15, names.Length);
        Assert.All(names, name => Assert.Equal("123456", string.Concat(Lcdsim.Succeed("show", "123456", "--module", name, "--read").Rows).Trim()));
    }

    [Theory]
    [InlineData("19.99", null, "19.99")]
    [InlineData("19.90", null, "19.90")]
    [InlineData("19.99", "1", "20.0")]
    [InlineData("1.005", "2", "1.01")]
    [InlineData("0.4999999999999999999999999999999999", "0", "0")]
    [InlineData("-0.5", null, "-0.5")]
    [InlineData("-.5", "0", "-1")]
    [InlineData("-0.004", "2", "0.00")]
    [InlineData("+7", "3", "7.000")]
    [InlineData("2.5e3", null, "2500")]
    [InlineData("25E-3", null, "0.025")]
    [InlineData("1e-999999999999", "2", "0.00")]
    [InlineData("0e999999999999", null, "0")]
    [InlineData("1.23449", "4", "1.234")]
    [InlineData("1234567890.449", "2", "1234567890.4")]
    [InlineData("99999999999.4", null, "99999999999")]
    [InlineData("99999999999.5", null, "###########")]
    [InlineData("-10000000000", null, "###########")]
    [InlineData("1e999999999999", null, "###########")]
    [InlineData("-Infinity", null, "###########")]
    [InlineData("nan", null, "-----------")]
    public void AValueIsRoundedOnceFromItsDigits(string value, string? decimals, string shown) =>
        Assert.Equal(shown, (string?)Lcdsim.Json(["show", "--value", value, .. decimals is null ? [] : new[] { "--decimals", decimals }])["segment"]!["text"]);

    [Fact]
    public void AValueAgreesWithDecimalArithmetic() =>
        Gen.Select(Gen.Long[-99_999_999_999, 99_999_999_999], Gen.Int[4, 9], Gen.Int[0, 3]).SampleSeeded(100, sample =>
        {
            (long digits, int scale, int decimals) = sample;
            decimal value = digits / (decimal)Math.Pow(10, scale);
            Assert.Equal(
                Math.Round(value, decimals, MidpointRounding.AwayFromZero).ToString($"F{decimals}", CultureInfo.InvariantCulture),
                Lcdsim.Succeed("show", "--value", value.ToString(CultureInfo.InvariantCulture), "--decimals", $"{decimals}").Rows[0].Trim());
        });

    [Theory]
    [InlineData("9007199254740993", "20x4", "    9007199254740993")]
    [InlineData("-9223372036854775808", "20x4", "-9223372036854775808")]
    [InlineData("9223372036854775808", "20x4", "####################")]
    [InlineData("123456.449", "8x2", "123456.4")]
    public void AValueIsExactOnACharacterModule(string value, string module, string row) =>
        Assert.Equal(row, Lcdsim.Succeed("show", "--value", value, "--module", module).Rows[0]);

    [Fact]
    public void AValueAndItsUnitGoToBothModulesInAnyCulture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" } };
        try
        {
            Assert.Equal(
                ["      -19.99 kWh", "                ", "      -19.99 kWh  "],
                Lcdsim.Succeed("show", "--value", "-19.99", "--unit", "kWh", "--module", "nhd", "--module", "gdm", "--for", "0.5").Rows);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void JsonHasTheCodesAndTheDots()
    {
        JsonNode report = Lcdsim.Json("show", "A█▁", "--module", "8x2", "--for", "250");
        string[] codes = ((string)report["character"]!["codes"]![0]!).Split(' ');
        Assert.Equal(["41", "FF"], codes[..2]);
        Assert.Equal("00 00 00 00 00 00 00 1F", (string?)report["character"]!["glyphs"]![codes[2]]);
        Assert.Equal(250, (double)report["timeMs"]! - (double)report["firstFrameMs"]!, precision: 6);
        Assert.Null(report["segment"]);
    }
}
