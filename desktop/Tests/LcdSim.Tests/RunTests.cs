using System.Text.Json.Nodes;

namespace LcdFirmware.LcdSim.Tests;

public class RunTests
{
    private const string SwitchBacklight = "enter,enter";

    private static bool BacklightIsOn(params string[] options) => (bool)Lcdsim.Json(["run", .. options])["character"]!["backlight"]!;

    private static string Screen(params string[] options) => string.Join('\n', Lcdsim.Succeed(["run", "--module", "20x4", .. options]).Rows);

    [Fact]
    public void WithoutArgumentsOrATerminalItPrintsBothGlassesAndExits()
    {
        Lcdsim result = Lcdsim.Succeed();
        Assert.Equal(5, result.Rows.Length);
        Assert.Contains("ESP32_REV3", result.Rows[0], StringComparison.Ordinal);
        Assert.Contains("GDM076", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void OptionsAloneMeanRun() => Assert.Equal("61", (string?)Lcdsim.Json("--for", "61500")["segment"]!["text"]);

    [Theory]
    [InlineData("--help", "replay")]
    [InlineData("--version", ".")]
    public void HelpAndVersionAreNotPassedToRun(string option, string expected) => Assert.Contains(expected, Lcdsim.Succeed(option).Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("buttons4")]
    [InlineData("buttons3")]
    [InlineData("encoder")]
    [InlineData("ENCODER2")]
    public void EveryInputWalksTheMenu(string input)
    {
        Assert.Contains(">Turn pages", Screen("--input", input, "--keys", "enter, down*3, up"), StringComparison.Ordinal);
        Assert.Contains(">Test patterns", Screen("--input", input, "--keys", "enter,down*4,enter,back"), StringComparison.Ordinal);
    }

    [Fact]
    public void AHeldKeyRepeatsBecauseItIsAPin()
    {
        Assert.Contains("[6 s]", Screen("--keys", "enter,down*3,enter,up"), StringComparison.Ordinal);
        Assert.Matches(@"\[[1-6][0-9] s\]", Screen("--keys", "enter,down*3,enter,up:2000"));
    }

    [Fact]
    public void APressTooShortForTheDebounceIsNotAKey() => Assert.Contains("Uptime", Screen("--keys", "enter:1"), StringComparison.Ordinal);

    [Theory]
    [InlineData("wait:700", "100", 700)]
    [InlineData("wait:700", "900", 900)]
    public void TheRunLastsForTheKeysOrTheDurationWhicheverIsLonger(string keys, string duration, double milliseconds)
    {
        JsonNode report = Lcdsim.Json("run", "--keys", keys, "--for", duration, "--module", "8x2");
        Assert.InRange((double)report["timeMs"]! - (double)report["firstFrameMs"]!, milliseconds - 0.001, milliseconds + 20);
    }

    [Fact]
    public void TheWidestWiringHasEnoughPins() => Assert.False(BacklightIsOn("--bus", "8", "--read", "--keys", SwitchBacklight));

    [Fact]
    public void SettingsSurviveARebootAndAreWrittenOnlyOnAChange()
    {
        using var folder = new ScratchFolder();
        Assert.True(BacklightIsOn("--settings", folder["s"]));
        Assert.False(File.Exists(folder["s"]));
        Assert.False(BacklightIsOn("--settings", folder["s"], "--keys", SwitchBacklight));
        Assert.False(BacklightIsOn("--settings", folder["s"]));
    }

    [Theory]
    [InlineData("Buy a 10k trimmer pot\n")]
    [InlineData("x")]
    [InlineData("{ \"format\": \"another\", \"files\": {} }")]
    [InlineData("Notes that are longer than the two records of thirty-two bytes each.")]
    public void AFileOfAnotherKindGivesDefaultsAndIsKept(string notes)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(folder["s"], notes);
        File.WriteAllText(folder["s.bak"], "older");
        Assert.Contains("not a settings file", Lcdsim.Succeed("run", "--settings", folder["s"]).Error, StringComparison.Ordinal);
        Assert.Equal(notes, File.ReadAllText(folder["s"]));

        Lcdsim.Succeed("run", "--settings", folder["s"], "--keys", SwitchBacklight);
        Assert.False(BacklightIsOn("--settings", folder["s"]));
        Assert.Equal(("older", notes), (File.ReadAllText(folder["s.bak"]), File.ReadAllText(folder["s.bak2"])));
    }

    [Fact]
    public void ASettingsFileOfVersion01StillOpens()
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["s"], Convert.FromHexString("0104060500000EDF0000000000000000000000000000000000000000000000000104060500000EDF"));
        Assert.False(BacklightIsOn("--settings", folder["s"]));
        Assert.True(BacklightIsOn("--settings", folder["s"], "--keys", SwitchBacklight));
        Assert.Single(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void TheRecordingHasEveryWireFromPowerOnAndReplaysToTheSameGlass()
    {
        using var folder = new ScratchFolder();
        Lcdsim run = Lcdsim.Succeed("run", "--keys", "enter,down", "--vcd", folder["pins.vcd"]);
        string[] lines = File.ReadAllLines(folder["pins.vcd"]);
        Assert.Equal(
            "RS RW E D0 D1 D2 D3 D4 D5 D6 D7 CS WR RD DATA",
            string.Join(' ', lines.Where(line => line.StartsWith("$var wire 1 ", StringComparison.Ordinal)).Select(line => line.Split(' ')[4])));
        Assert.Equal("#0", lines.First(line => line.StartsWith('#')));
        Assert.Equal(run.Rows[..4], Lcdsim.Succeed("replay", folder["pins.vcd"], "--module", "c204").Rows);
    }
}
