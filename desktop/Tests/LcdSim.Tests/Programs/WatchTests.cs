using System.Diagnostics;
using LcdFirmware.LcdSim.Running;
using static LcdFirmware.LcdSim.Tests.UserProgram;

namespace LcdFirmware.LcdSim.Tests;

public class WatchTests
{
    [Fact]
    public void EachSaveIsShownAndNeitherAnErrorNorAnExceptionEndsTheWatch()
    {
        static string Showing(string text) => $"{OpenLcd} lcd.WriteLine(0, \"{text}\"); Thread.Sleep(-1);";
        using var program = new UserProgram(Showing("First"));
        void Save(string main) => File.WriteAllText(program.Source, Text(main));
        using var user = new User(
            ("First", () => Save("not C#")),
            ("error CS", () => Save("throw new Exception(\"Oops\");")),
            ("Oops", () => Save(Showing("Second"))),
            ("Second", null));

        Assert.Equal(0, Cli.Run(["run", program.Folder.Path, "--watch"], user.Screen, user.Screen, () => user));
        Assert.True(user.HasSeenAll, user.Screen.ToString());
    }

    [Fact]
    public void ADigitPulsesAnInput()
    {
        using var program = new UserProgram(
            $"var pin = new GpioController().OpenPin(4, PinMode.InputPullUp); {OpenLcd} lcd.WriteLine(0, \"Ready\"); pin.ValueChanged += (s, e) => lcd.WriteLine(0, \"Pulsed\"); Thread.Sleep(-1);");
        using var user = new User(("1 pulses pin 4", () => { }), ("Pulsed", null)) { Key = new('1', ConsoleKey.D1, false, false, false) };

        Assert.Equal(0, Cli.Run(["run", program.Source], user.Screen, user.Screen, () => user));
        Assert.True(user.HasSeenAll, user.Screen.ToString());
    }

    /// <summary>Waits for each text in turn and acts on it, and quits after the last, or when out of patience.</summary>
    private sealed class User(params (string Text, Action? Act)[] steps) : ITerminal
    {
        private readonly Stopwatch _waiting = Stopwatch.StartNew();
        private int _step;

        public StringWriter Screen { get; } = new();

        /// <summary>What it presses meanwhile.</summary>
        public ConsoleKeyInfo? Key { get; init; }

        public bool HasSeenAll => _step == steps.Length;

        public (ConsoleKeyInfo? Key, TimeSpan Elapsed) Poll()
        {
            if (!HasSeenAll && Screen.ToString().Contains(steps[_step].Text, StringComparison.Ordinal))
            {
                steps[_step++].Act?.Invoke();
            }

            Thread.Sleep(10);
            return (HasSeenAll || _waiting.Elapsed > TimeSpan.FromMinutes(2) ? new('q', ConsoleKey.Q, false, false, false) : Key, TimeSpan.FromMilliseconds(100));
        }

        public void Draw(IReadOnlyList<string> lines) => Screen.WriteLine(string.Join('\n', lines));

        public void Dispose()
        {
        }
    }
}
