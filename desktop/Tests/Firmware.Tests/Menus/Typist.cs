using System.Text.RegularExpressions;

namespace LcdFirmware.Firmware.Tests.Menus;

/// <summary>Works the text editor by what stands between the brackets on the glass, and counts its moves.</summary>
internal sealed partial class Typist(Func<string> lastRow, Action<string> press)
{
    public int Detents { get; private set; }

    public int Presses { get; private set; }

    private string Chosen => Bracketed().Match(lastRow()).Groups[1].Value;

    public void Type(string text)
    {
        foreach (char character in text)
        {
            TurnTo(entry => entry is not ("OK" or "Del" or "Clear") && entry.Contains(character, StringComparison.Ordinal));
            if (Chosen.Length > 1)
            {
                Enter();
                TurnTo(entry => entry == $"{character}");
            }

            Enter();
        }
    }

    public void Choose(string command)
    {
        TurnTo(entry => entry == command);
        Enter();
    }

    [GeneratedRegex(@"\[(.+)\]")]
    private static partial Regex Bracketed();

    private void Enter()
    {
        press("E");
        Presses++;
    }

    // Goes once round to see where it is, and counts the shorter way, as someone who knows the order would take.
    private void TurnTo(Predicate<string> isWanted)
    {
        List<string> ring = [];
        for (; !ring.Contains(Chosen); press("D"))
        {
            ring.Add(Chosen);
        }

        int ahead = ring.FindIndex(isWanted);
        Assert.True(ahead >= 0, $"It is not among: {string.Join(' ', ring)}");
        int behind = ring.Count - ahead;
        press(ahead <= behind ? new string('D', ahead) : new string('U', behind));
        Detents += Math.Min(ahead, behind);
    }
}
