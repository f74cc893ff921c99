namespace LcdFirmware.Simulator.Tests.Replay;

public class TwoControllerTests
{
    // The upper controller's traffic, and then the lower one's with the enables swapped.
    private static string Recording(string names)
    {
        Traffic upper = new Traffic("RS", "E", "E2", "D4", "D5", "D6", "D7").StartUp().Text("Upper");
        Traffic lower = new Traffic("RS", "E2", "E", "D4", "D5", "D6", "D7").StartUp().Byte(0xC0).Text("Lower");
        return upper.Csv(names) + lower.CsvRows(seconds => FormattableString.Invariant($"{1 + seconds}"));
    }

    [Fact]
    public void TrafficOnASecondEnableMakesA40x4()
    {
        var replayed = new Replayed(Recording("RS,E1,E2,D4,D5,D6,D7"));

        Assert.Equal(("40x4", "Upper|||Lower"), (replayed.Result.CharacterGlass!.Model.Name, replayed.Text));
        Assert.StartsWith("E2: write", replayed.Instructions[^1].Description, StringComparison.Ordinal);
        Assert.Empty(replayed.Violations);
    }

    [Fact]
    public void AModuleWithOneControllerIgnoresIt() =>
        Assert.Equal("Upper", new Replayed(Recording("RS,E,E2,D4,D5,D6,D7"), new() { Character = CharacterModel.Generic(16, 2) }).Text);

    [Fact]
    public void A40x4WithoutItSaysWhyItsLowerHalfIsBlank() =>
        Assert.Contains("--map E2=", new Replayed(Recording("RS,E,other,D4,D5,D6,D7"), new() { Character = CharacterModel.Generic(40, 4) }).Notes);
}
