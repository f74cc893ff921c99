using LcdFirmware.Drivers;

namespace LcdFirmware.Firmware.Tests.Text;

/// <summary>Signs that carry value.</summary>
public class SignTests
{
    private const string Signs = "±≤≥≠≈~¬¯↔√∞¼½¾⅓ⁿ‰⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻₊₋₴₽";

    [Fact]
    public void SignsGetSlotsBeforeAccents()
    {
        using var bench = new TextBench(20, 2);
        bench.Lcd.Show("Zażółć gęślą jaźń   ±0.5 10³ ≤5");
        bench.AssertShows("Zażółć gęsla jazn", "±0.5 10³ ≤5");
    }

    [Theory]
    [InlineData(1, "e o bx ±")]
    [InlineData(2, "e o бx ±")]
    [InlineData(3, "e o б× ±")]
    [InlineData(4, "é o б× ±")]
    public void SlotsGoToSignsThenAlphabetsThenSymbolsThenAccents(int slots, string shown)
    {
        using var bench = new TextBench();
        bench.TakeSlots(8 - slots);
        bench.Lcd.WriteLine(0, "é ó б× ±");
        Assert.Equal(shown, bench.Rows[0].TrimEnd());
    }

    [Theory]
    [MemberData(nameof(TextBench.Roms), MemberType = typeof(TextBench))]
    public void ASignIsItselfOrWithoutASlotAQuestionMark(CharacterRom rom)
    {
        using var bench = new TextBench(rom: rom);
        foreach (char sign in Signs)
        {
            bench.Lcd.WriteLine(0, $"1{sign}");
            Assert.Contains(bench.Rows[0].TrimEnd()[1..], sign == '¯' ? ["¯", "‾"] : new[] { $"{sign}" });
        }

        bench.TakeSlots(8);
        foreach (char sign in Signs)
        {
            Assert.Contains(bench.CellOf($"{sign}").Text, new[] { $"{sign}", "?", sign == '≈' ? "~" : "?", sign == '¯' ? "‾" : "?" });
        }
    }

    [Theory]
    [InlineData("O₃ PM₁₀ CO₂", 8, "O₃ PM₁₀ CO₂")]
    [InlineData("₄₅₆₇₈₉", 8, "₄₅₆₇₈₉")]
    [InlineData("O₃ PM₁₀ CO₂ x₉", 0, "O3 PM10 CO2 x9")]
    [InlineData("100₂ 19₉ 1₀ H₂O", 0, "100? 19? 1? H2O")]
    [InlineData("é 101₂", 1, "e 101₂")]
    public void ASubscriptBecomesADigitOnlyWhereItJoinsNoNumber(string text, int slots, string shown)
    {
        using var bench = new TextBench();
        bench.TakeSlots(8 - slots);
        bench.Lcd.WriteLine(0, text);
        Assert.Equal(shown, bench.Rows[0].TrimEnd());
    }

    [Fact]
    public void TheDivisionSignIsNoLetter()
    {
        using var bench = new TextBench(rom: CharacterRom.Cyrillic);
        bench.TakeSlots(7);
        bench.Lcd.WriteLine(0, "ą ÷");
        Assert.Equal("a ÷", bench.Rows[0].TrimEnd());
    }

    [Fact]
    public void WithoutASlotQuotesAreNoComparisons()
    {
        using var bench = new TextBench();
        bench.TakeSlots(8);
        bench.Lcd.WriteLine(0, "«5»");
        Assert.Equal("\"5\"", bench.Rows[0].TrimEnd());
    }
}
