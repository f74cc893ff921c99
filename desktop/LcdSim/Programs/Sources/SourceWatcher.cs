using System.Diagnostics;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>Notices that a program's files were saved, added or removed. It looks rather than listens, which also works on shared and mounted drives.</summary>
/// <param name="words">The PROGRAM words of the command line.</param>
internal sealed class SourceWatcher(IReadOnlyList<string> words)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Stopwatch _sinceLook = Stopwatch.StartNew();
    private readonly HashSet<string> _files = [.. words.Where(File.Exists).Select(Path.GetFullPath)];
    private readonly HashSet<string> _folders = [.. words.Where(Directory.Exists).Select(Path.GetFullPath)];
    private HashSet<Stamp> _built = [];
    private HashSet<Stamp> _seen = [];

    /// <summary>Takes the files as they are now for what is being built. Call it before reading them, so that no save is missed.</summary>
    public void Mark() => _seen = _built = Look();

    /// <summary>Also watches the files of a project, and its folders for new ones.</summary>
    public void Include(ProgramProject project)
    {
        _files.UnionWith(project.Files);
        _folders.UnionWith(project.Files.Where(file => file.EndsWith(".nfproj", StringComparison.OrdinalIgnoreCase)).Select(file => Path.GetDirectoryName(file)!));
        _built.UnionWith(Look().ExceptBy(_built.Select(stamp => stamp.Path), stamp => stamp.Path).ToList());
    }

    /// <summary>Whether the files differ from those that were built, and the editor has finished with them.</summary>
    public bool HasChanged()
    {
        if (_sinceLook.Elapsed < Interval)
        {
            return false;
        }

        (HashSet<Stamp> before, _seen) = (_seen, Look());
        _sinceLook.Restart();
        return _seen.SetEquals(before) && !_seen.SetEquals(_built);
    }

    private static List<string> SourcesIn(string folder)
    {
        try
        {
            return [.. ProgramFiles.Below(folder, "*.cs"), .. ProgramFiles.Below(folder, "*.nfproj")];
        }
        catch (DirectoryNotFoundException)
        {
            return [];
        }
    }

    private HashSet<Stamp> Look() =>
        [.. _files.Concat(_folders.SelectMany(SourcesIn)).Select(path => new FileInfo(path)).Where(file => file.Exists).Select(file => new Stamp(file.FullName, file.LastWriteTimeUtc, file.Length))];

    private readonly record struct Stamp(string Path, DateTime Written, long Length);
}
