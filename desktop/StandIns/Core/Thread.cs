using System.Runtime.CompilerServices;
using LcdFirmware.Simulator;

namespace LcdFirmware.StandIns;

/// <summary>Stands in for mscorlib's <c>System.Threading.Thread</c>.</summary>
public sealed class Thread
{
    private static readonly ConditionalWeakTable<object, Thread> Known = [];

    private readonly ThreadStart? _start;
    private readonly Board _board;
    private BoardThread? _thread;

    public Thread(ThreadStart start) => (_start, _board) = (start, Board.Current);

    private Thread(Board board, BoardThread? thread) => (_board, _thread) = (board, thread);

    /// <summary>The same object each time on one thread, whoever started it.</summary>
    public static Thread CurrentThread => Board.CurrentOrNull is { } board
        ? Known.GetValue(board.Scheduler.Running, thread => new Thread(board, (BoardThread)thread))
        : Known.GetValue(System.Threading.Thread.CurrentThread, _ => new Thread(null!, null));

    public int ManagedThreadId => _thread?.Id ?? 0;

    public bool IsAlive => _thread is { IsAlive: true };

    /// <summary>Counts from the last whole tick, so it can end up to a tick early. Zero only lets other threads run.</summary>
    public static void Sleep(int millisecondsTimeout)
    {
        Board board = Board.Current;

        // The call itself takes time, or a loop around Sleep(0) would stop the clock.
        if (millisecondsTimeout == 0)
        {
            board.Scheduler.SpendUninterrupted(board.Profile.ToggleCost);
        }

        board.Scheduler.Wait(null, board.DeadlineAfter(millisecondsTimeout));
    }

    public void Start()
    {
        if (_thread is not null)
        {
            throw new InvalidOperationException("The thread was already started.");
        }

        _thread = _board.Scheduler.Start(_start!.Invoke);
        Known.Add(_thread, this);
    }

    public void Join() => Join(Timeout.Infinite);

    public bool Join(int millisecondsTimeout) => !IsAlive || _board.Scheduler.Wait(_thread, _board.DeadlineAfter(millisecondsTimeout));
}
