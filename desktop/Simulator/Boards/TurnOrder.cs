namespace LcdFirmware.Simulator;

/// <summary>Who runs next. As in nanoCLR, a higher priority gets more of the turns, but never all of them.</summary>
internal sealed class TurnOrder
{
    // The thread for events is three levels of priority above a normal one.
    private const int MostUrgentTurnsInARow = 8;

    private int _urgentTurns;

    /// <summary>One of these threads, which are in the order of their last turns. Null if none is ready, or each was passed over this time.</summary>
    public BoardThread? Next(List<BoardThread> threads, long now)
    {
        BoardThread? urgent = null;
        int topPriority = -1;
        foreach (BoardThread thread in threads)
        {
            if (thread.IsReadyAt(now))
            {
                (urgent, topPriority) = thread.IsUrgent ? (thread, topPriority) : (urgent, Math.Max(topPriority, thread.Priority));
            }
        }

        if (topPriority < 0 || (urgent is not null && ++_urgentTurns <= MostUrgentTurnsInARow))
        {
            return urgent;
        }

        _urgentTurns = 0;
        foreach (BoardThread thread in threads)
        {
            if (thread.IsReadyAt(now) && !thread.IsUrgent && ++thread.TimesPassedOver >= 1 << (topPriority - thread.Priority))
            {
                thread.TimesPassedOver = 0;
                return thread;
            }
        }

        return null;
    }
}
