namespace LcdFirmware.LcdSim.Options;

/// <summary>The options of <c>run</c>. Null is an option that was not given.</summary>
internal sealed record RunSetup(SimulationSetup Simulation, IReadOnlyList<KeyStep>? Keys, IReadOnlyList<PulseTrain> Pulses, string? Input, string? Settings);
