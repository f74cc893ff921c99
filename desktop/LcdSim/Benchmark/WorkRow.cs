using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Benchmark;

/// <summary>What a piece of work takes. A figure that says nothing about it is null.</summary>
internal sealed record Figures(double? Instructions = null, double? Allocations = null, double? Milliseconds = null, double? CpuPercent = null, double? HeapBytes = null)
{
    /// <summary>The figures in the order of the table's columns, with their names in JSON.</summary>
    public (string Name, double? Value)[] All =>
        [("instructions", Instructions), ("allocations", Allocations), ("ms", Milliseconds), ("cpuPercent", CpuPercent), ("heapBytes", HeapBytes)];

    /// <summary>The average of some repeats that took this work and these nanoseconds in all.</summary>
    public static Figures Of(InterpreterWork work, long time, int repeats = 1) =>
        new(Math.Round((double)work.Instructions / repeats), Math.Round((double)work.Allocations / repeats, 1), Nanoseconds.ToMilliseconds(time / repeats));
}

/// <summary>One piece of work on a board that charges for the interpreter.</summary>
/// <param name="Name">What is done.</param>
/// <param name="Figures">What it takes.</param>
/// <param name="Methods">Where the instructions go, if a profile was kept.</param>
internal sealed record WorkRow(string Name, Figures Figures, IReadOnlyList<MethodWork> Methods)
{
    /// <summary>The most that it should take on <c>esp32-typical</c>.</summary>
    public Figures Target { get; init; } = new();

    /// <summary>The figures that are above their targets, with those targets.</summary>
    public IReadOnlyList<(string Name, double Target)> Misses =>
        [.. Figures.All.Zip(Target.All).Where(pair => pair.First.Value > pair.Second.Value).Select(pair => (pair.First.Name, pair.Second.Value!.Value))];
}
