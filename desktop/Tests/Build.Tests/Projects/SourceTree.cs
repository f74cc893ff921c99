using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Build.Locator;

namespace LcdFirmware.Build.Tests.Projects;

/// <summary>A checkout of this repository, and every .nfproj in it.</summary>
internal sealed class SourceTree
{
    private static readonly string[] Generated = ["bin", "obj", "packages", "artifacts", "TestResults"];
    private static readonly Lazy<SourceTree> LazyCheckout = new(() => new SourceTree(
        typeof(SourceTree).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(a => a.Key == "RepositoryRoot").Value!));

    public SourceTree(string root)
    {
        Root = root;
        Template = new NanoProject(Path.Combine(root, "template", "LcdDevice", "LcdDevice.nfproj"));
        Projects = [.. Files(root, "*.nfproj").Where(path => path != Template.File).Select(path => new NanoProject(path))];
    }

    /// <summary>The checkout that these tests were built from.</summary>
    public static SourceTree Checkout => LazyCheckout.Value;

    public string Root { get; }

    /// <summary>All but the <see cref="Template"/>.</summary>
    public IReadOnlyList<NanoProject> Projects { get; }

    /// <summary>The project that a user's own starts from. It shares none of our settings.</summary>
    public NanoProject Template { get; }

    /// <summary>The matching files below a folder, without build output and hidden folders.</summary>
    public static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.EnumerateFiles(folder, pattern)
            .Concat(Directory.EnumerateDirectories(folder)
                .Where(child => Path.GetFileName(child) is var name && !name.StartsWith('.') && !Generated.Contains(name))
                .SelectMany(child => Files(child, pattern)))
            .Order(StringComparer.Ordinal);

    /// <summary>A path as Visual Studio's files write it.</summary>
    public static string WindowsPath(string from, string to) => Path.GetRelativePath(from, to).Replace('/', '\\');

    public string Relative(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    public NanoProject Project(string relativePath) => Projects.Single(project => Relative(project.File) == relativePath);

    /// <summary>The projects that one references directly, leaving out references to nothing.</summary>
    public IEnumerable<NanoProject> ReferencesOf(NanoProject project) => Projects.Where(other => project.ProjectReferences.Contains(other.File));

    [ModuleInitializer]
    internal static void LocateMSBuild() => MSBuildLocator.RegisterDefaults();
}
