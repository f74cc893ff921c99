namespace LcdFirmware.Simulator;

/// <summary>A sound that the buzzer has finished making. Times are nanoseconds.</summary>
public readonly record struct Tone(long Start, long Length, int Hertz);

/// <summary>
/// An HT1621 at its pins. Give it the levels each time one changes, from a board or from a recording; it executes what they say,
/// and reports what the datasheet forbids. Times are nanoseconds from power-on.
/// </summary>
public sealed partial class Ht1621Chip
{
    private readonly Ht1621BusChecks _busChecks;
    private readonly Ht1621CommandChecks _commandChecks;
    private Ht1621Levels _levels = Ht1621Levels.Idle;
    private bool _hasLevels;
    private Field _field = Field.Id;
    private int _bits;
    private int _bitCount;
    private int _bitsRead;
    private bool _isReadFrame;
    private int _address;
    private bool _contended;
    private long _toneStart;
    private SegmentGlassView? _lastGlass;
    private Action<SegmentGlassView>? _glassChanged;

    internal Ht1621Chip(SegmentModel model)
    {
        Model = model;
        _busChecks = new Ht1621BusChecks(Findings);
        _commandChecks = new Ht1621CommandChecks(State, Findings);
    }

    /// <summary>Raised for each command and each four bits written or read, once they have taken effect.</summary>
    public event Action<Ht1621Transfer>? Transferred;

    /// <summary>Raised when a person would see a change, which may be part of the way through a frame.</summary>
    public event Action<SegmentGlassView> GlassChanged
    {
        add => (_lastGlass, _glassChanged) = (Glass, _glassChanged + value);
        remove => _glassChanged -= value;
    }

    // The part of a frame that comes next, by its length in bits.
    private enum Field
    {
        Ignored = 0,
        Id = 3,
        Nibble = 4,
        Address = 6,
        Command = 9,
    }

    public SegmentModel Model { get; }

    public Findings Findings { get; } = new();

    public Ht1621State State { get; } = new();

    /// <summary>The latest commands, writes and reads.</summary>
    public RecentLog<Ht1621Transfer> Transfers { get; } = new();

    /// <summary>The latest sounds that have ended.</summary>
    public RecentLog<Tone> Tones { get; } = new();

    /// <summary>The pitch of the buzzer now, or 0 in silence.</summary>
    public int SoundingHertz { get; private set; }

    /// <summary>How many times CS has been low with at least one clock.</summary>
    public long Frames { get; private set; }

    public bool IsPowered { get; private set; } = true;

    /// <summary>The level that the chip drives on DATA, or null.</summary>
    internal bool? Output { get; private set; }

    public SegmentGlassView Glass => new(Model, State, State.IsRunning && State.LcdOn && !State.InTestMode);

    /// <summary>Puts the chip in the modes that its glass needs, for a recording that begins after start-up.</summary>
    internal void AssumeRunning()
    {
        const byte SysEn = 0b0000_0001, LcdOn = 0b0000_0011, Bias = 0b0010_0000;
        State.Execute(0, (byte)(Bias | ((Model.Commons - 2) << 2) | (Model.Bias - 2)));
        State.Execute(0, SysEn);
        State.Execute(0, LcdOn);
        _commandChecks.Excuse();
    }

    /// <summary>Takes the levels at a time. The first call gives the levels at the start, and is no edge.</summary>
    internal void Apply(long time, Ht1621Levels levels) => Apply(time, levels, levels);

    /// <summary>Tells the chip that the host reads DATA at this time.</summary>
    internal void Sample(long time) => _busChecks.Sample(time);

    /// <summary>Takes what the chip sees and what the host sends, which differ when a wire is faulty.</summary>
    internal void Apply(long time, Ht1621Levels seen, Ht1621Levels sent)
    {
        Ht1621Levels before = _hasLevels ? _levels : seen;
        if (!_hasLevels)
        {
            _busChecks.Start(sent);
        }

        (_levels, _hasLevels) = (seen, true);
        _busChecks.Apply(time, sent);
        if (!IsPowered || (before.Cs && seen.Cs))
        {
            return;
        }

        if (seen.Wr && !before.Wr && !DropsClock())
        {
            ClockIn(time, seen.Data);
        }

        if (before.Rd && !seen.Rd && !DropsClock())
        {
            ClockOut(time);
        }

        // The sheet does not say when the chip lets go of DATA. It is taken to give way once RD is high, so that
        // read-modify-write can be done at all; a host that drives DATA while RD is low fights it.
        if (seen.Rd && (sent.DataDriven || !seen.Wr))
        {
            Output = null;
        }
        else if (Output is not null && sent.DataDriven && !_contended)
        {
            _contended = true;
            Findings.Report(Rule.BusContention, "both the host and the module drive DATA", time, sent.Rd || sent.Cs);
        }

        if (seen.Cs)
        {
            EndFrame(time);
        }
    }

    private void EndFrame(long time)
    {
        if (_bitCount != 0 && _field != Field.Ignored)
        {
            Findings.Note($"CS rose after {_bitCount} of {(int)_field} bits, which were dropped", time);
        }

        (_field, _bits, _bitCount, _bitsRead, Output, _frameIsUpset) = (Field.Id, 0, 0, 0, null, false);
    }

    private void ClockIn(long time, bool bit)
    {
        if (_field == Field.Ignored)
        {
            return;
        }

        if (_field == Field.Nibble && (_isReadFrame || _bitsRead % 4 != 0))
        {
            Reject(Rule.ClockOutOfPlace, "WR clock where the frame has an RD clock; the rest of the frame is left out", time);
            return;
        }

        // Data comes D0 first; everything else high bit first.
        Frames += _field == Field.Id && _bitCount == 0 ? 1 : 0;
        _bits = _field == Field.Nibble ? _bits | ((bit ? 1 : 0) << _bitCount) : (_bits << 1) | (bit ? 1 : 0);
        if (++_bitCount == (int)_field)
        {
            int value = _bits;
            (_bits, _bitCount) = (0, 0);
            Take(time, value);
        }
    }

    private void Take(long time, int value)
    {
        switch (_field)
        {
            case Field.Id when value is 0b100 or 0b101 or 0b110:
                (_field, _isReadFrame) = (value == 0b100 ? Field.Command : Field.Address, value == 0b110);
                break;
            case Field.Id:
                Reject(Rule.UnknownFrame, $"a frame starts with {value:B3}, which is none of 100, 101 and 110", time);
                break;
            case Field.Address when value < Ht1621State.RamSize:
                (_field, _address) = (Field.Nibble, value);
                break;
            case Field.Address:
                Reject(Rule.AddressOutOfRange, $"address {value} is outside the RAM, 0 to 31", time);
                break;
            case Field.Nibble:
                State.Write(_address, (byte)value);
                Announce(new Ht1621Transfer(time, Ht1621Operation.Write, (byte)value, (byte)_address));
                NextAddress();
                break;
            case Field.Command:
                byte code = (byte)(value >> 1);
                _commandChecks.Check(time, code, IsUpset);
                State.Execute(time, code);
                Announce(new Ht1621Transfer(time, Ht1621Transfer.Decode(code), code));
                break;
        }
    }

    private void ClockOut(long time)
    {
        if (_field == Field.Ignored)
        {
            return;
        }

        // By the sheet only WR clocks these bits in and only CS resets the interface, and there is no RAM to clock out yet.
        if (_field != Field.Nibble)
        {
            Findings.Report(Rule.ClockOutOfPlace, "RD falls during an ID, a command or an address; the frame is taken to go on", time, IsUpset);
            return;
        }

        if (_bitCount != 0 || _bitsRead == 4)
        {
            Reject(Rule.ClockOutOfPlace, "RD clock where the frame has a WR clock; the rest of the frame is left out", time);
            return;
        }

        byte nibble = State.Ram[_address];
        (Output, _contended) = (((nibble >> _bitsRead) & 1) != 0, false);
        if (++_bitsRead == 4)
        {
            Announce(new Ht1621Transfer(time, Ht1621Operation.Read, nibble, (byte)_address));
            if (_isReadFrame)
            {
                NextAddress();
            }
        }
    }

    private void NextAddress() => (_address, _bitsRead) = ((_address + 1) % Ht1621State.RamSize, 0);

    private void Reject(Rule rule, string description, long time)
    {
        Findings.Report(rule, description, time, IsUpset);
        _field = Field.Ignored;
    }

    private void Announce(Ht1621Transfer transfer)
    {
        if (IsUpset)
        {
            _commandChecks.Excuse();
        }

        Transfers.Add(transfer);
        Transferred?.Invoke(transfer);
        AnnounceEffects(transfer.Time);
    }

    private void AnnounceEffects(long time)
    {
        int hertz = State.ToneOn && State.IsRunning ? State.ToneHertz : 0;
        if (hertz != SoundingHertz)
        {
            if (SoundingHertz != 0)
            {
                Tones.Add(new Tone(_toneStart, time - _toneStart, SoundingHertz));
            }

            (SoundingHertz, _toneStart) = (hertz, time);
        }

        if (_glassChanged is not null && Glass is var glass && !glass.LooksLike(_lastGlass!))
        {
            _lastGlass = glass;
            _glassChanged(glass);
        }
    }
}
