using LcdFirmware.App;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.LcdSim.Benchmark;

/// <summary>The application as a board runs it: on a thread of its own, with the 20x4, the GDM076 and three buttons or a knob.</summary>
internal sealed class ApplicationRig : IWiring, IDisposable
{
    private readonly AttachedSegmentModule _segmentModule;
    private readonly bool _hasKnob;

    public ApplicationRig(BoardProfile board, bool hasKnob = false)
    {
        Bench = new Bench(board);
        using (Meter.Pause())
        {
            Module = Bench.Attach(Modules.C204Adbfgsw6Wt55Pab);
            _segmentModule = Bench.Attach(Modules.Gdm076);
        }

        (Up, Down, Enter, Knob, _hasKnob) = (Bench.AttachButton(), Bench.AttachButton(), Bench.AttachButton(), Bench.AttachEncoder(), hasKnob);
        Module.Chip.GlassChanged += _ => GlassChanged?.Invoke();
        _segmentModule.Chip.GlassChanged += _ => GlassChanged?.Invoke();
        Bench.Start(() => (App = LcdApplication.Open(this, null)).Run());
    }

    /// <summary>Raised for either glass.</summary>
    public event Action? GlassChanged;

    public Bench Bench { get; }

    public Board Board => Bench.Board;

    public AttachedCharacterModule Module { get; }

    public PushButton Up { get; }

    public PushButton Down { get; }

    public PushButton Enter { get; }

    public Knob Knob { get; }

    // These three are there once the board has booted.
    public LcdApplication App { get; private set; } = null!;

    public CharacterDisplay Lcd { get; private set; } = null!;

    public SegmentDisplay Segments { get; private set; } = null!;

    public bool HasBuzzer => false;

    public CharacterDisplay OpenCharacterDisplay()
    {
        CharacterModule module = Modules.C204Adbfgsw6Wt55Pab;
        return Lcd = new CharacterDisplay(module, new ParallelBus(module, Module.Pins));
    }

    public SegmentDisplay OpenSegmentDisplay() => Segments = new SegmentDisplay(Modules.Gdm076, new SegmentBus(_segmentModule.Pins));

    public IKeySource OpenKeys() => _hasKnob ? new RotaryEncoder(Knob.PinA, Knob.PinB, Knob.Push.Pin) : new Buttons(Up.Pin, Down.Pin, Enter.Pin);

    /// <summary>Runs up to some milliseconds from power-on.</summary>
    public void RunUntil(double milliseconds) => Board.RunFor(Math.Max(Nanoseconds.FromMilliseconds(milliseconds) - Board.Now, 0));

    public void Dispose() => Bench.Dispose();
}
