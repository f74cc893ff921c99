using System.Diagnostics;
using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>How a program stood at the end of its run.</summary>
/// <param name="Name">Its name in the JSON.</param>
/// <param name="Message">What to tell the user, or null if all is well.</param>
/// <param name="IsFailure">Whether the exit status says so too.</param>
internal sealed record Outcome(string Name, string? Message = null, bool IsFailure = false)
{
    private const int MostFrames = 10;

    private IReadOnlyList<BoardThread> Threads { get; init; } = [];

    private Exception? Failure { get; init; }

    /// <summary>The lines of the program that it is about. Those of a thread are known once the board is switched off.</summary>
    public IEnumerable<string> Places => Failure is not null
        ? Causes(Failure).Reverse().SelectMany(PlacesOf).Take(MostFrames).Select(place => $"  at {place}")
        : from thread in Threads
          select $"  {(thread.EndedBy is { } ending && PlacesOf(ending).FirstOrDefault() is { } place ? $"one is at {place}" : "one is a library's thread")}";

    public static Outcome Of(ProgramSimulation simulation, Survey survey)
    {
        Scheduler scheduler = simulation.Bench.Board.Scheduler;
        if (simulation.Failure is { } failure)
        {
            return new("exception", $"The program ended with an unhandled {string.Join(" Because of ", Causes(failure).Select(Describe))}", IsFailure: true) { Failure = failure };
        }

        // A short run ends before a busy thread counts as never sleeping, but the survey saw how it went on.
        Stall? stall = scheduler.FindStall() ?? (simulation.Now > survey.SpinsFrom
            ? new(StallKind.NeverSleeps, [.. scheduler.Threads.Where(thread => thread != scheduler.Main && thread.ReadyAt <= simulation.Now).OrderBy(thread => thread.AwakeSince).Take(1)])
            : null);
        string noDisplay = simulation.Displays.Parts is [] ? " It has opened no display." : "";
        return stall switch
        {
            { Kind: StallKind.Deadlock } =>
                new("deadlock", $"The program is deadlocked: threads wait for a lock, or for another's end, that will never come.{noDisplay}", IsFailure: true) { Threads = stall.Threads },
            not null =>
                new("never-sleeps", $"The program never sleeps: a thread keeps the processor busy, so that all else is late. Put Thread.Sleep in its loop.{noDisplay}") { Threads = stall.Threads },
            _ when noDisplay != "" =>
                new("no-display", $"The program opened no display in {Nanoseconds.Format(simulation.Now)}. lcdsim sees those that are opened through LcdFirmware or Iot.Device.CharacterLcd."),
            _ => new("running"),
        };
    }

    private static IEnumerable<Exception> Causes(Exception? failure)
    {
        for (; failure is not null; failure = failure.InnerException)
        {
            // A board does not wrap what a static initialiser throws.
            if (failure is not TypeInitializationException)
            {
                yield return failure;
            }
        }
    }

    private static string Describe(Exception cause) => cause is InsufficientExecutionStackException
        ? "lack of memory: its calls nest without end."
        : $"{cause.GetType().Name}: {cause.Message.TrimEnd('.')}.";

    // Only the program is loaded from memory, and only its own sources are C# files.
    private static IEnumerable<string> PlacesOf(Exception exception) =>
        from frame in new StackTrace(exception, fNeedFileInfo: true).GetFrames()
        where frame.GetMethod() is { IsCollectible: true } && frame.GetFileName()?.EndsWith(".cs", StringComparison.OrdinalIgnoreCase) == true
        select $"{frame.GetFileName()}({frame.GetFileLineNumber()})";
}
