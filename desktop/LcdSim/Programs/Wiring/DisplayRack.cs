using LcdFirmware.Drivers;
using LcdFirmware.LcdSim.Options;
using LcdFirmware.LcdSim.Running;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>The displays that a program has opened, each attached once.</summary>
/// <param name="simulation">What they are attached to.</param>
/// <param name="real">What is really plugged in where the program opens its first display of each kind.</param>
/// <param name="rom">The ROM that the character modules really have, or null.</param>
internal sealed class DisplayRack(Simulation simulation, ModuleChoice real, CharacterRom? rom)
{
    private readonly OrderedDictionary<string, DisplayPart> _parts = [];

    /// <summary>As the program describes them, in the order of their opening.</summary>
    public IReadOnlyList<DisplayPart> Parts => _parts.Values;

    /// <exception cref="ArgumentException">The module cannot be wired that way.</exception>
    public void Plug(DisplayPart part)
    {
        if (!_parts.TryGetValue(part.Place, out DisplayPart? known))
        {
            Attach(part);
        }

        _parts[part.Place] = known is null or { IsGuess: true } ? part : known;
    }

    private void Attach(DisplayPart part)
    {
        if (part is CharacterPart characters)
        {
            CharacterModule module = (simulation.Lcd is null ? real.Character : null) ?? characters.Module;
            simulation.Add((characters with { Module = rom is { } other ? module.WithRom(other) : module }).AttachTo(simulation.Bench));
        }
        else if (part is SegmentPart segments)
        {
            SegmentGlass glass = (simulation.Segments is null ? real.Segment : null) ?? segments.Glass;
            simulation.Add(simulation.Bench.Attach(glass, segments.Pins));
        }
    }
}
