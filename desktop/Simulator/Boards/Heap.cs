namespace LcdFirmware.Simulator;

/// <summary>Makes the firmware run out of memory, wherever nanoCLR would allocate: <c>new</c>, a string literal, a box, a delegate, the read of a pin.</summary>
public sealed class Heap
{
    private readonly Scheduler _scheduler;
    private long _untilFailure;
    private long _exhaustedUntil;

    internal Heap(Scheduler scheduler) => _scheduler = scheduler;

    /// <summary>Whether entering a lock can fail too. On a board it does when the runtime's cache of them is empty.</summary>
    public bool LocksCanFail { get; set; }

    /// <summary>How many times the firmware has been given an <see cref="OutOfMemoryException"/>.</summary>
    public long Failures { get; private set; }

    /// <summary>Whether undelivered events have taken all the memory.</summary>
    internal bool IsFullOfEvents { get; set; }

    /// <summary>Makes one allocation fail, on any thread: the next one for 1. Zero takes that back.</summary>
    public void FailAllocation(long number)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(number);
        _untilFailure = number;
    }

    /// <summary>Makes every allocation fail from now on, for some milliseconds. Zero ends such a spell.</summary>
    public void FailFor(double milliseconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(milliseconds);
        _exhaustedUntil = _scheduler.Now + Nanoseconds.FromMilliseconds(milliseconds);
    }

    /// <summary>Asks for some objects, or with none for a lock.</summary>
    internal void Request(int objects)
    {
        if (objects == 0 && !LocksCanFail)
        {
            return;
        }

        if ((_untilFailure > 0 && --_untilFailure == 0) || _scheduler.Now < _exhaustedUntil || IsFullOfEvents)
        {
            Failures++;

            // An OutOfMemoryException, which only the runtime may throw as such.
            throw new InsufficientMemoryException();
        }
    }
}
