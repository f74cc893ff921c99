using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Benchmark;

/// <summary>Adds up a board's work turn by turn, keeping that of the thread for pin events apart.</summary>
internal sealed class TurnTally : IDisposable
{
    private readonly Board _board;
    private (InterpreterWork Work, long Busy, bool IsEvent) _turn;
    private (InterpreterWork Work, long Busy) _program;
    private bool _isMarked;

    public TurnTally(Board board)
    {
        (_board, _turn) = (board, (board.Work, board.Usage.Busy, false));
        board.Scheduler.TurnStarted += EndTurn;
    }

    /// <summary>The work of delivering and handling pin events.</summary>
    public (InterpreterWork Work, long Busy) Events { get; private set; }

    /// <summary>The work of the other threads, up to the end of the last turn in which <see cref="Mark"/> was called.</summary>
    public (InterpreterWork Work, long Busy) Marked { get; private set; }

    public void Mark() => _isMarked = true;

    public void Dispose() => _board.Scheduler.TurnStarted -= EndTurn;

    private void EndTurn()
    {
        (InterpreterWork work, long busy) = (_board.Work - _turn.Work, _board.Usage.Busy - _turn.Busy);
        if (_turn.IsEvent)
        {
            Events = (Events.Work + work, Events.Busy + busy);
        }
        else
        {
            _program = (_program.Work + work, _program.Busy + busy);
        }

        Marked = _isMarked ? _program : Marked;
        (_turn, _isMarked) = ((_board.Work, _board.Usage.Busy, _board.Scheduler.Running.IsUrgent), false);
    }
}
