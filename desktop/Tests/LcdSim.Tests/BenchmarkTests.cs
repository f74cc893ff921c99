using System.Text.Json.Nodes;
using LcdFirmware.LcdSim.Benchmark;
using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Tests;

public class BenchmarkTests
{
    // From all lines low, 0x80 takes 2 toggles up to the first rise of E, and then 1, or 4 with its second nibble.
    // 0x41 as data then takes 5 and 1 on eight lines, or 3 and 5 on four.
    [Theory]
    [InlineData(4, 10, 20 + 40 + 100 + 50)]
    [InlineData(4, 50, 100 + 200 + 150 + 250)]
    [InlineData(8, 10, 20 + 10 + 100 + 10)]
    [InlineData(8, 50, 100 + 50 + 250 + 50)]
    public void ExecutionOverlapsOnlyTheTogglesBeforeTheNextStrobe(int bus, long toggleCost, long limit) =>
        Assert.Equal(limit, Limits.CharacterFrame([(false, 0x80, 100), (true, 0x41, 900)], bus, (false, 0), toggleCost));

    // 101 000001 1100: thirteen bits, of which six differ from the one before.
    [Theory]
    [InlineData(0, 86_667)]
    [InlineData(3_000, 6_000 + (6 * 9_000) + 46_667)]
    [InlineData(19_000, (2 + 26 + 6) * 19_000)]
    public void ASegmentBitTakesAClockPeriodOrItsToggles(long toggleCost, long limit) =>
        Assert.Equal(limit, Limits.SegmentFrame(1, [0b0011], dataIsHigh: false, toggleCost));

    [Fact]
    public void EachFigurePastItsTargetIsAMiss()
    {
        var onTarget = new BenchRow("x", 4, false, BoardProfile.Esp32, new FrameCost(130, 100, 1), 2, 0, 150_000_000, 0.03, 0);
        var past = new BenchRow("x", 4, false, BoardProfile.Esp32, new FrameCost(131, 100, 2), 3, 1, 150_000_001, 0.031, 0);
        Assert.Empty(onTarget.Misses);
        Assert.Equal(["frame", "bursts", "digit", "idle", "first frame", "healing"], past.Misses);
        Assert.Equal(["frame", "bursts", "digit", "idle"], (past with { Board = BoardProfile.Stm32 }).Misses);
        Assert.DoesNotContain("healing", (past with { Read = true }).Misses);
    }

    [Fact]
    public void EveryModuleAndBusGetsARowThatNoDriverCanBeat()
    {
        JsonArray rows = Lcdsim.Json("bench", "--board", "stm32")["rows"]!.AsArray();
        Assert.Equal((12 * 2) + 1, rows.Count);
        Assert.All(rows, row =>
        {
            Assert.InRange((double)row!["limitMs"]!, 0.5, (double)row["frameMs"]!);
            Assert.InRange((int)row["digitTransfers"]!, 1, 2);
            Assert.Equal(0, (int)row["idlePinCalls"]!);
            Assert.True((double)row["healingPercent"]! > 0);
            Assert.True((double)row["firstFrameMs"]! > 40);
        });
    }

    [Theory]
    [InlineData("40x4")]
    [InlineData("PDC-6X1")]
    public void AModuleOutsideTheUsualListIsMeasuredWhenNamed(string module)
    {
        JsonNode row = Assert.Single(Lcdsim.Json("bench", "--module", module, "--bus", "4", "--board", "esp32")["rows"]!.AsArray())!;
        Assert.InRange((double)row["ratio"]!, 0.99, 1.3);
    }

    [Fact]
    public void WithFreePinCallsTheLimitIsTheControllersOwnTime()
    {
        // All but the last of 84 bytes, each of 40 us at 270 kHz, slowed to 190 kHz.
        string[] cells = Lcdsim.Succeed("bench", "--module", "c204", "--bus", "4", "--board", "instant").Output.Split(Environment.NewLine)[1]
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(("C204ADBFGSW6WT55PAB", "4.72"), (cells[0], cells[4]));
    }
}
