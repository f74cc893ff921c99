namespace LcdFirmware.Build.Tests.Projects;

/// <summary>Finds the rows that a solution file lacks or should not have.</summary>
internal sealed class SolutionDrift(SourceTree tree)
{
    private const string ProjectType = "Project(\"{11A8DD76-328B-46DF-9F39-F559912D0360}\")";
    private const string FolderType = "Project(\"{2150E333-8FDC-42A3-9474-1A3956D46DE8}\")";

    private static readonly string[] Configurations = ["Debug", "Release"];

    // The boards and the samples have solutions of their own because VS Code deploys only a program that is one folder below its solution.
    public IEnumerable<string> Find() =>
    [
        .. Check("LcdFirmware.sln", tree.Projects, deployed: "Esp32"),
        .. Check("LcdFirmware/Boards/Boards.sln", tree.Projects, deployed: "Esp32"),
        .. Check("LcdFirmware/Samples/Samples.sln", tree.Projects, deployed: "Hello"),
        .. Check("template/LcdDevice.sln", [tree.Template], deployed: "LcdDevice"),
    ];

    private static string Name(NanoProject project) => Path.GetFileNameWithoutExtension(project.File);

    private static string Id(NanoProject project) => $"{{{project["ProjectGuid"].Trim('{', '}').ToUpperInvariant()}}}";

    /// <summary>A solution holds the projects below it and their references. It deploys one program, since each would replace the one before.</summary>
    private IEnumerable<string> Check(string solution, IEnumerable<NanoProject> candidates, string deployed)
    {
        var file = Path.Combine(tree.Root, solution);
        var folder = Path.GetDirectoryName(file)!;
        var own = candidates.Where(project => project.File.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal)).ToList();
        var projects = own.Union(own.SelectMany(tree.ReferencesOf)).ToList();

        var declarations = projects.Select(project => $"{ProjectType} = \"{Name(project)}\", \"{SourceTree.WindowsPath(folder, project.File)}\", \"{Id(project)}\"");
        var steps =
            from project in projects
            from configuration in Configurations
            from step in (string[])["ActiveCfg", "Build.0", "Deploy.0"]
            where step != "Deploy.0" || Name(project) == deployed
            select $"{Id(project)}.{configuration}|Any CPU.{step} = {configuration}|Any CPU";
        var rows = File.ReadLines(file).Select(line => line.Trim()).Where(line =>
            (line.StartsWith("Project(", StringComparison.Ordinal) && !line.StartsWith(FolderType, StringComparison.Ordinal)) || line.Contains("}.", StringComparison.Ordinal));
        return Drift.Compare(solution, declarations.Concat(steps), rows);
    }
}
