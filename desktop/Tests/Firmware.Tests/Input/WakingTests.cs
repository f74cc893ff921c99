using LcdFirmware.Display;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.Input;

public class WakingTests
{
    [Theory]
    [InlineData(ControlKind.ThreeButtons, "UDEB")]
    [InlineData(ControlKind.Knob, "DUBE")]
    public void ACallerThatSleepsAsToldGetsEveryKeyAndThenRestsForGood(ControlKind kind, string pressed)
    {
        using var bench = new Bench();
        var controls = new Controls(bench, kind);
        var signal = new StandIns.AutoResetEvent(false);
        controls.Source.WakeWith(signal);
        (string keys, int wakes) = ("", 0);
        bench.Start(() =>
        {
            for (; ; wakes++)
            {
                Key key = controls.Source.Next(bench.Now);
                keys += key == Key.None ? "" : key.ToString()[0];
                signal.WaitOne(controls.Source.RestAfter(bench.Now), false);
            }
        });

        controls.Press(pressed);
        int wakesSoFar = wakes;
        bench.Run(10_000);
        Assert.Equal((pressed, wakesSoFar), (keys, wakes));
    }

    [Fact]
    public void ADisposedSourceGivesNoKeyEvenOneThatWasWaiting()
    {
        using var bench = new Bench();
        var controls = new Controls(bench, ControlKind.Knob);
        controls.Press("DE");
        controls.Knob.Move(8, millisecondsEach: 1);
        bench.Board.Scheduler.SpendUninterrupted(20_000_000);
        controls.Source.Dispose();
        bench.Run(100);
        Assert.Equal((Key.None, -1), (controls.Source.Next(bench.Now), controls.Source.RestAfter(bench.Now)));
    }
}
