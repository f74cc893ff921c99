using LcdFirmware.Simulator;
using LcdFirmware.Simulator.Pictures;

namespace LcdFirmware.Workbench;

/// <summary>What modules show now, as the PNG that <c>lcdsim --png</c> writes: the real dots, in the module's colours.</summary>
public static class GlassPictures
{
    /// <summary>Saves a picture of every module on the bench, one above the other.</summary>
    public static void SavePng(this Bench bench, string path) =>
        Save(bench.Sockets is [] ? throw new InvalidOperationException("The bench has no module to picture: attach one first.") : bench.Sockets, path);

    /// <summary>Saves a picture of the module.</summary>
    public static void SavePng(this AttachedCharacterModule module, string path) => Save([module.Socket], path);

    /// <summary>Saves a picture of the module.</summary>
    public static void SavePng(this AttachedSegmentModule module, string path) => Save([module.Socket], path);

    private static void Save(IReadOnlyList<ModuleSocket> sockets, string path) => File.WriteAllBytes(path, GlassPicture.Of(sockets, sockets[0].Board.Now).ToPng());
}
