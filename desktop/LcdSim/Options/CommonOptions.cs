using System.CommandLine;
using LcdFirmware.Simulator;

namespace LcdFirmware.LcdSim.Options;

/// <summary>Makes the options that several commands have. Values stay text, so that <see cref="Parse"/> words every refusal.</summary>
internal static class CommonOptions
{
    public static Option<string[]> Module(string byDefault) =>
        Repeatable("--module", "NAME", $"A part number, the start of one, or a size such as 16x4. Repeatable. Default: {byDefault}.");

    public static Option<string> Rom() => Valued("--rom", "NAME", $"Another character ROM: {ModuleCatalogue.RomNames}.");

    public static Option<string> Bus(string byDefault) => Valued("--bus", "4|8", $"The character module's data lines. Default: {byDefault}.");

    public static Option<string> Board(string byDefault) =>
        Valued("--board", "NAME", $"What the firmware's work costs and how the clocks step: {string.Join(", ", BoardProfile.All)}. Default: {byDefault}.");

    public static Option<bool> Read() => Flag("--read", "R/W or RD is wired and may be used.");

    public static Option<string> Png() => Valued("--png", "FILE", "Write a picture of the glass at the end.");

    public static Option<bool> Json() => Flag("--json", "Print the results as JSON.");

    public static Option<string> Valued(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    public static Option<string[]> Repeatable(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description, Arity = ArgumentArity.OneOrMore };

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };
}
