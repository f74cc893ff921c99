using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace LcdFirmware.Simulator;

/// <summary>Counts what nanoCLR would do for the firmware, and charges for it on a board where that takes time. Only woven code calls its public members.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Meter
{
    // Where instructions are free, a thread that never waits would stop the clock. So a turn also ends after far more of them
    // than any real work takes, and from then on after as many as a board runs in one, until the thread sleeps.
    private const long MostInTurn = 20_000_000;
    private const long MostInTurnOfRunaway = 15_000;

    // A static constructor cannot lose its turn, so one that goes on for minutes of a board's time is ended.
    private const long MostInStaticConstructor = 100_000_000;

    // The chance that SwitchAtRandom is given applies to this many instructions.
    private const double InstructionsPerChance = 100;

    // string.Format is managed code that appends a character at a time.
    private const int InstructionsPerFormattedCharacter = 30;
    private const int NativeCallsPerFormattedCharacter = 3;
    private const int ObjectsPerFormattedCharacter = 3;

    [ThreadStatic]
    private static Meter? _current;

    [ThreadStatic]
    private static Meter? _detached;

    private readonly Scheduler? _scheduler;
    private readonly Heap? _heap;
    private readonly long _instructionCost;
    private readonly long _nativeCallCost;
    private Dictionary<string, (long Instructions, long Allocations)>? _profile;
    private long _instructions;
    private long _nativeCalls;
    private long _allocations;
    private long _turnEnd = long.MaxValue;

    // The count from which there is more to do than to count, so that the usual stretch is one comparison.
    private long _attention = long.MaxValue;

    internal Meter(Scheduler scheduler, Heap heap, BoardProfile profile)
    {
        (_scheduler, _heap, _instructionCost, _nativeCallCost) = (scheduler, heap, profile.InstructionCost, profile.NativeCallCost);
        scheduler.TurnStarted += StartTurn;
        StartTurn();
    }

    private Meter()
    {
    }

    /// <summary>The meter of the calling code's board, or one that nobody reads.</summary>
    public static Meter Current => _current ?? (_detached ??= new Meter());

    internal InterpreterWork Work => new(_instructions, _nativeCalls, _allocations);

    internal IReadOnlyList<MethodWork> Methods => [.. (_profile ?? [])
        .Select(method => new MethodWork(method.Key, method.Value.Instructions, method.Value.Allocations))
        .OrderByDescending(method => method.Instructions).ThenBy(method => method.Name, StringComparer.Ordinal)];

    /// <summary>For a static constructor: stops metering the methods that this thread enters, and gives the meter to <see cref="Attach"/> again.</summary>
    public static Meter Detach()
    {
        Meter meter = Current;
        _current = new Meter { _attention = MostInStaticConstructor };
        return meter;
    }

    /// <summary>Charges for a text that <c>string.Format</c> made, and passes it on.</summary>
    public static string Formatted(string text, Meter meter, string method)
    {
        meter.Run(text.Length * InstructionsPerFormattedCharacter, text.Length * NativeCallsPerFormattedCharacter, 0, method);
        meter.Allocate(1 + (text.Length * ObjectsPerFormattedCharacter), method);
        return text;
    }

    /// <summary>Counts the parts that <c>string.Split</c> made, and passes them on.</summary>
    public static string[] Split(string[] parts, Meter meter, string method)
    {
        meter.Allocate(parts.Length, method);
        return parts;
    }

    /// <summary>Makes this the calling thread's meter.</summary>
    public void Attach() => _current = this;

    /// <summary>Charges for a stretch of a method. The board charges by itself for the time of <paramref name="boardCalls"/> of the native calls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Run(int instructions, int nativeCalls, int boardCalls, string method)
    {
        _nativeCalls += nativeCalls;
        if ((_instructions += instructions) >= _attention)
        {
            Attend(instructions, nativeCalls - boardCalls, method);
        }
    }

    /// <summary>Charges for a stretch of a wait loop, which takes time but is not counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spin(int instructions, int nativeCalls)
    {
        if (_instructionCost > 0)
        {
            Spend(instructions, nativeCalls);
        }
    }

    /// <summary>Counts the heap objects that the next instruction makes: none, for a lock.</summary>
    /// <exception cref="OutOfMemoryException">The board's <see cref="Heap"/> refuses.</exception>
    public void Allocate(int objects, string method)
    {
        _heap?.Request(objects);
        _allocations += objects;
        AddToProfile(method, 0, objects);
    }

    /// <summary>Until the result is disposed, firmware that this thread calls is free and uncounted: for the simulator's own use of it.</summary>
    internal static Paused Pause()
    {
        var paused = new Paused(Current);
        _current = null;
        return paused;
    }

    internal static void Use(Meter? meter) => _current = meter;

    internal void StartProfile() => (_profile, _attention) = ([], 0);

    private void StartTurn()
    {
        // The main thread is the one that watches the deadline.
        BoardThread thread = _scheduler!.Running;
        _turnEnd = thread == _scheduler.Main ? long.MaxValue : _instructions + (thread.IsRunaway ? MostInTurnOfRunaway : MostInTurn);
        _attention = _instructionCost > 0 || _profile is not null ? 0 : _turnEnd;
    }

    private void Attend(int instructions, int nativeCalls, string method)
    {
        if (_scheduler is null)
        {
            throw new TimeoutException($"A static initialiser does not end: it is in {method}. Move its loop to Main.");
        }

        AddToProfile(method, instructions, 0);
        if (_instructionCost > 0)
        {
            _scheduler.MaybeSwitch(instructions / InstructionsPerChance);
            Spend(instructions, nativeCalls);
        }
        else if (_instructions >= _turnEnd)
        {
            _scheduler.Running.IsRunaway = true;
            _scheduler.SpendRestOfTurn();
        }
    }

    private void Spend(int instructions, int nativeCalls) => _scheduler!.Spend((instructions * _instructionCost) + (nativeCalls * _nativeCallCost));

    private void AddToProfile(string method, int instructions, int allocations)
    {
        if (_profile is not null)
        {
            (long Instructions, long Allocations) sum = _profile.GetValueOrDefault(method);
            _profile[method] = (sum.Instructions + instructions, sum.Allocations + allocations);
        }
    }

    internal readonly struct Paused(Meter meter) : IDisposable
    {
        public void Dispose() => meter.Attach();
    }
}
