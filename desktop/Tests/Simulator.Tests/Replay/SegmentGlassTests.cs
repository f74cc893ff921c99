namespace LcdFirmware.Simulator.Tests.Replay;

public class SegmentGlassTests
{
    private const string StartUp = "100 00101001 0 00000001 0 00000011 0";

    // 123.45 on a PDC-6X1: from the right, each digit's A B C and the point on its left, then F G E D.
    private const string SixDigits = "101 000000 0101 1011 1110 0011 0111 1010 0011 1110 0110 0000 0000 0000";

    [Fact]
    public void AnUnnamedGlassIsTheOneThatFitsTheRamAndIsCalledAGuess()
    {
        var replayed = new Replayed(Traffic.Segment().Frame(StartUp).Frame(SixDigits).Csv());

        Assert.Equal(("PDC-6X1", "123.45"), (replayed.Result.SegmentEnd!.Glass.Model.Name, replayed.Result.SegmentEnd.Glass.Text));
        Assert.Equal([10, 13, 7, 12, 14, 5, 12, 7, 6, 0, 0, 0, null], replayed.Result.SegmentEnd.Ram.Take(13));
        Assert.Contains("The glass is a guess:", replayed.Notes);
    }

    [Fact]
    public void RamThatNoKnownGlassExplainsSaysSo() =>
        Assert.Contains("fits the RAM badly", new Replayed(Traffic.Segment().Frame(StartUp).Frame("101 011110 1111").Csv()).Notes);

    [Fact]
    public void ANamedGlassIsKeptAndIsNoGuess()
    {
        var replayed = new Replayed(Traffic.Segment().Frame(StartUp).Frame(SixDigits).Csv(), new() { Segment = SegmentModel.Gdm076 });

        Assert.Equal(("GDM076", false), (replayed.Result.SegmentEnd!.Glass.Model.Name, replayed.Result.SegmentEnd.IsGuess));
        Assert.DoesNotContain("guess", replayed.Notes);
    }

    [Theory]
    [InlineData("100 0010H1001 0 00000001 0 00000011 0", SixDigits, 0)]
    [InlineData("100 0010H1001 0 00000001 0 00000011 0", SixDigits, 10_500)]
    [InlineData("1H00 00101001 0 00000001 0 00000011 0", SixDigits, 0)]
    [InlineData(StartUp, "101 000H000 0101 1011 1110 0011 0111 1010 0011 1110 0110", 0)]
    public void AStrayEdgeOnRdIsReportedAndTheFrameGoesOn(string startUp, string write, long from)
    {
        var replayed = new Replayed(Traffic.Segment().Frame(startUp).Frame(write).Recorded(from).Csv());

        Assert.Equal(Rule.ClockOutOfPlace, Assert.Single(replayed.Violations).Rule);
        Assert.Equal(["Bias", "SysEn", "LcdOn"], replayed.Instructions.Take(3).Select(instruction => instruction.Kind));
        Assert.Equal("123.45", replayed.Result.SegmentEnd!.Glass.Text);
    }
}
