using CsCheck;

namespace LcdFirmware.LcdSim.Tests;

public class BadInputTests
{
    [Theory]
    [InlineData("shwo", "'shwo'", "run, show")]
    [InlineData("--read show", "'show'", "before the options")]
    [InlineData("show", "nothing to show", "--value")]
    [InlineData("show two words", "'words'", "quotes")]
    [InlineData("show --jsno", "'--jsno'", "--json")]
    [InlineData("show x --modle 16x2", "'--modle'", "--module")]
    [InlineData("show x --module", "'--module'", "--help")]
    [InlineData("show x --module c", "'c'", "C162EXBSYLY6WT, C204ADBFGSW6WT55PAB.")]
    [InlineData("show x --module 16", "'16'", "16x1, 16x1-split, 16x2, 16x4.")]
    [InlineData("show x --module oled", "'oled'", "GDM076")]
    [InlineData("show x --module 41x4", "'41x4'", "up to 40")]
    [InlineData("show x --module 16x3", "'16x3'", "1, 2 or 4 rows")]
    [InlineData("run --module 7x2", "'7x2'", "8 or more columns")]
    [InlineData("show x --module 99999999999x2", "'99999999999x2'", "40x2")]
    [InlineData("show x --module 16x2 --module nhd", "NHD-0216K1Z", "one character module")]
    [InlineData("show x --rom A01", "'A01'", "A00, ST7066U-0B, A02, Cyrillic")]
    [InlineData("show x --rom A02 --module gdm", "A02", "character module")]
    [InlineData("show x --bus 5", "'5'", "4, 8")]
    [InlineData("show x --board avr", "'avr'", "esp32, stm32, instant")]
    [InlineData("show x --for -1", "'-1'", "milliseconds")]
    [InlineData("show x --for 1,000", "'1,000'", "1000 or 1.000")]
    [InlineData("show x --for 5parsecs", "'5parsecs'", "1.5s")]
    [InlineData("show x --for 99999999999999999999", "'99999999999999999999'", "milliseconds")]
    [InlineData("show x --fault gremlin@5", "'gremlin'", "brown-out")]
    [InlineData("show x --fault brown-out", "'brown-out'", "NAME@MS")]
    [InlineData("show x --fault brown-out@soon", "'soon'", "milliseconds")]
    [InlineData("show x --fault stuck-high:D9@5", "D9", "RS, RW, E")]
    [InlineData("show x --fault gdm/brown-out@5", "GDM076", "C204ADBFGSW6WT55PAB")]
    [InlineData("show x --module gdm --fault slow@5", "slow@5", "character module")]
    [InlineData("show x --value 1", "'x'", "one of them")]
    [InlineData("show x --decimals 1", "--decimals 1", "--value")]
    [InlineData("show x --unit V", "--unit V", "--value")]
    [InlineData("show --value -12,345", "'-12,345'", "-12345 or -12.345")]
    [InlineData("show --value 1,2,3", "'1,2,3'", "a number")]
    [InlineData("show --value .", "'.'", "a number")]
    [InlineData("show --value 1 --decimals 19", "'19'", "0 to 18")]
    [InlineData("show --value 1 --unit mA", "'mA'", "W, kW, Wh, kWh")]
    [InlineData("show --value 1 --unit furlongs --module 8x2", "'furlongs'", "at most 6")]
    [InlineData("show x --png --json", "'--json'", "file name")]
    [InlineData("run --keys up,sideways", "'sideways'", "up, down, enter, back")]
    [InlineData("run --keys wait", "'wait'", "wait:MS")]
    [InlineData("run --keys wait:long", "'long'", "milliseconds")]
    [InlineData("run --keys up*0", "'0'", "from 1")]
    [InlineData("run --keys up:500 --input encoder", "'up'", "up*N")]
    [InlineData("run --input mouse", "'mouse'", "buttons3")]
    [InlineData("run --i2c-khz 200", "'200'", "100 or 400")]
    [InlineData("run --bus 8 --i2c-khz 400", "--bus 8", "--bus i2c")]
    [InlineData("run --modle 16x2", "'--modle'", "--module")]
    [InlineData("run nowhere.cs", "'nowhere.cs'", "an .nfproj, a folder or .cs files")]
    [InlineData("run lcdsim.dll", "'lcdsim.dll'", "an .nfproj, a folder or .cs files")]
    [InlineData("run --watch", "--watch", "needs a PROGRAM")]
    [InlineData("run --keys pin4", "pin4", "needs a PROGRAM")]
    [InlineData("run . --pulse 4", "'4'", "PIN:PERIOD")]
    [InlineData("run . --pulse 4:10:10", "'4:10:10'", "below the period")]
    [InlineData("bench --board avr", "'avr'", "esp32")]
    public void TheMessageNamesTheValueAndWhatWouldBeRight(string commandLine, string value, string advice) => AssertRefused(commandLine.Split(' '), value, advice);

    [Theory]
    [InlineData("--vcd")]
    [InlineData("--png")]
    [InlineData("--gif")]
    [InlineData("--settings")]
    public void AnUnwritablePathIsFoundBeforeTheRun(string option)
    {
        using var folder = new ScratchFolder();
        string path = Path.Combine(folder["missing"], "file");
        AssertRefused(["run", option, path], path, "folder does not exist");
        AssertRefused(["run", option, folder.Path], folder.Path, "is a folder");
        AssertRefused(["run", option, ""], option, "file name");
    }

    [Fact]
    public void TwoOptionsCannotShareAFile()
    {
        using var folder = new ScratchFolder();
        AssertRefused(["run", "--png", folder["x"], "--settings", Path.Combine(folder.Path, ".", "x")], "--png and --settings", "a file of its own");
    }

    [Theory]
    [InlineData("run --fault stuck-low:D9@1")]
    [InlineData("run --keys up:1 --input encoder")]
    [InlineData("show --value 1 --unit mA")]
    public void ARefusedCommandLeavesTheFilesAsTheyWere(string commandLine)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["old.vcd"], "kept");
        Assert.Equal(2, Lcdsim.Run([.. commandLine.Split(' '), "--vcd", folder["old.vcd"], "--gif", folder["new.gif"]]).Status);
        Assert.Equal("kept", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Fact]
    public void NoMixOfOptionsCrashes()
    {
        string[] pieces =
        [
            "--module 8x1", "--module 80x1", "--module 9x4", "--module 16x1-split", "--module gdm", "--module 1x1", "--rom cyrillic", "--bus 8", "--read",
            "--module 40x4", "--module pdc", "--bus i2c", "--i2c-khz 400", "--profile", "--board esp32-slow",
            "--board stm32", "--for 2000", "--for 0", "--json", "--fault unplug:forever@0", "--fault short:E+RS@70", "--fault stuck-high:D7@0",
            "--fault stray-command:FF@90", "--fault stuck-low:DATA@0", "--fault slow:1000000@0", "--fault /@", "--fault short:D4+D4@1",
        ];
        string[] commands =
        [
            "run", "run --keys enter,up,enter:0,down*9,back --input encoder2", "show 😀\u0301\t\ud800", "show --value -1e17 --decimals 18",
            "show --value nan --unit kVArh", "show --value 1 --unit \t\t\t\t", "show --value 1 --unit \n", "show --value 1 --unit パパパパパパ",
        ];
        Gen.Select(Gen.OneOfConst(commands), Gen.OneOfConst(pieces).Array[0, 4], (command, options) => string.Join(' ', [command, .. options])).SampleSeeded(
            200,
            commandLine => Assert.Contains(Lcdsim.Run(commandLine.Split(' ')).Status, new[] { 0, 2 }));
    }

    private static void AssertRefused(string[] args, string value, string advice)
    {
        Lcdsim result = Lcdsim.Run(args);
        Assert.Equal((2, ""), (result.Status, result.Output));
        string message = Assert.Single(result.Error.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries));
        Assert.Contains(value, message, StringComparison.Ordinal);
        Assert.Contains(advice, message, StringComparison.Ordinal);
    }
}
