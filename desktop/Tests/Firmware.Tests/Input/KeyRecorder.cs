using LcdFirmware.Display;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.Input;

/// <summary>Controls on a bench of their own, with a loop that notes each key they give.</summary>
internal sealed class KeyRecorder : IDisposable
{
    public KeyRecorder(ControlKind kind, string board = "esp32", bool reversed = false, long uptime = 0)
        : this(kind, BoardProfile.Named(board), reversed, uptime)
    {
    }

    public KeyRecorder(ControlKind kind, BoardProfile board, bool reversed = false, long uptime = 0)
    {
        Bench = new Bench(board, uptime);
        Controls = new Controls(Bench, kind, reversed);
        Bench.Loop(now =>
        {
            for (Key key; (key = Controls.Source.Next(now)) != Key.None;)
            {
                Keys += Controls.Source.IsRepeat ? char.ToLowerInvariant(key.ToString()[0]) : key.ToString()[0];
                Times.Add(now - uptime);
            }

            return 10;
        });
        Bench.Run(50);
    }

    public Bench Bench { get; }

    public Controls Controls { get; }

    /// <summary>The initials of the keys so far, in lower case for repeats.</summary>
    public string Keys { get; private set; } = "";

    public List<long> Times { get; } = [];

    /// <summary>Blocks the whole interpreter, so that the events of that time arrive together; then lets it catch up.</summary>
    public void Stall(int milliseconds)
    {
        Bench.Board.Scheduler.SpendUninterrupted(Nanoseconds.FromMilliseconds(milliseconds));
        Bench.Board.RunFor(0);
        Bench.Run(200);
    }

    public void Dispose() => Bench.Dispose();
}
