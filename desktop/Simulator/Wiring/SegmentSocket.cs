namespace LcdFirmware.Simulator;

/// <summary>An HT1621 module wired to a board. CS, WR, RD and DATA have pull-ups; IRQ is open drain and has none.</summary>
public sealed class SegmentSocket : ModuleSocket
{
    private readonly Wire _cs;
    private readonly Wire _wr;
    private readonly Wire _rd;
    private readonly Wire _data;
    private readonly Wire? _irq;
    private readonly Action _onIrqDue;
    private Ht1621Levels _sent = Ht1621Levels.Idle;
    private (Drive Idle, Drive Data)? _output;
    private long _irqDue = Scheduler.Never;

    /// <summary>Wires the module's lines to these pins; -1 leaves RD or IRQ unconnected.</summary>
    internal SegmentSocket(Board board, SegmentModel model, int chipSelect, int write, int data, int read = -1, int irq = -1)
        : base(board)
    {
        Chip = new Ht1621Chip(model);
        (_cs, _wr, _rd, _data) = (Connect("CS", chipSelect), Connect("WR", write), Connect("RD", read), Connect("DATA", data));
        _irq = irq < 0 ? null : board.Pin(irq);
        _onIrqDue = Settle;
        _data.Sampled += _ => Chip.Sample(board.Now);
        SwitchOn();
    }

    public Ht1621Chip Chip { get; }

    public override string ModuleName => Chip.Model.Name;

    public override Findings Findings => Chip.Findings;

    private protected override IFaultTarget Target => Chip;

    private protected override bool ReadWires()
    {
        Ht1621Levels before = _sent;
        _sent = new Ht1621Levels(Sent(_cs, true), Sent(_wr, true), Sent(_rd, true), Sent(_data, true), IsOutput(_data));
        Chip.Apply(Board.Now, new Ht1621Levels(_cs.IsHigh, _wr.IsHigh, _rd.IsHigh, _data.IsHigh, _sent.DataDriven), _sent);
        return !_sent.Cs && ((_sent.Wr && !before.Wr) || (_sent.Rd && !before.Rd));
    }

    private protected override void DriveWires()
    {
        Drive idle = Chip.IsPowered ? Drive.PullUp : Drive.None;
        Drive data = Chip.Output is { } high ? (high ? Drive.High : Drive.Low) : idle;
        if (_output != (idle, data))
        {
            _output = (idle, data);
            DriveWire(_rd, idle);
            DriveWire(_wr, idle);
            DriveWire(_cs, idle);
            DriveWire(_data, data);
        }

        if (_irq is not null)
        {
            _irq.Device = Chip.State.IrqIsLow(Board.Now) ? Drive.Low : Drive.None;
            long next = Chip.State.NextIrqChange(Board.Now);
            if (next != Scheduler.Never && (next < _irqDue || _irqDue <= Board.Now))
            {
                Board.At(_irqDue = next, _onIrqDue);
            }
        }
    }

    private protected override bool Supports(FaultKind kind) => kind is not (FaultKind.ScrambledDdram or FaultKind.ScrambledCgram or FaultKind.Slow);

    private protected override void Scramble(Fault fault) => Chip.Scramble(Board.Now, fault.Seed);
}
