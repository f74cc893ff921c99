namespace LcdFirmware.Build.Tests;

/// <summary>Assertions on the lines that a check reports. Xunit's own would cut the lines short.</summary>
internal static class Findings
{
    /// <summary>What the scan finds, a line each.</summary>
    public static IEnumerable<string> Of(BoardAssembly assembly) => Scan.All(assembly).Select(finding => finding.ToString());

    public static void AssertNone(IEnumerable<string> findings)
    {
        var lines = findings.Distinct().ToList();
        Assert.True(lines.Count == 0, string.Join(Environment.NewLine, lines));
    }

    public static void AssertHas(string expected, IEnumerable<string> findings)
    {
        var lines = findings.ToList();
        Assert.True(
            lines.Exists(line => line.Contains(expected, StringComparison.Ordinal)),
            string.Join(Environment.NewLine, lines.Prepend($"No finding says \"{expected}\". There are {lines.Count}:")));
    }
}
