namespace LcdFirmware.LcdSim.Tests.Programs;

public sealed class RandomTests
{
    [Fact]
    public void UnseededRandomsDifferFromEachOtherButNotBetweenRuns()
    {
        using var program = new UserProgram("Console.WriteLine(new Random().Next().ToString()); Console.WriteLine(new System.Random().Next().ToString());");
        string[] Run() => [.. program.Json()["debug"]!.AsArray().Select(line => (string)line!)];

        string[] numbers = Run();
        Assert.NotEqual(numbers[0], numbers[1]);
        Assert.Equal(numbers, Run());
    }
}
