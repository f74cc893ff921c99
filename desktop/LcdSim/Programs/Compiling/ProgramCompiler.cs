using System.Text;
using LcdFirmware.BoardCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>Compiles a user's program for the board, to see that a board would run it, and then for the PC.</summary>
internal sealed class ProgramCompiler(BuildLog log)
{
    private const string Stm32Package = "nanoFramework.Hardware.Stm32";

    // In the order of compilation, so the program comes after its libraries.
    private readonly OrderedDictionary<string, (BoardAssembly ForBoard, byte[] ForPc)?> _compiled = [];

    private static IEnumerable<BoardAssembly> Known => BoardCompiler.Packages.Values.Concat(Libraries.ForBoard.Values);

    /// <summary>The program, or null if the log has errors.</summary>
    public CompiledProgram? Compile(ProgramProject program)
    {
        if (Compile(program, OutputKind.ConsoleApplication) is null)
        {
            return null;
        }

        (BoardAssembly ForBoard, byte[] ForPc)[] parts = [.. _compiled.Values.Select(part => part!.Value)];
        return new CompiledProgram([.. parts.Select(part => Instrumenter.Instrument(part.ForPc))], parts.Any(part => UsesStm32(part.ForBoard.Image!)));
    }

    private static bool UsesStm32(byte[] image)
    {
        using var module = Mono.Cecil.ModuleDefinition.ReadModule(new MemoryStream(image));
        return module.GetTypeReferences().Select(type => type.Scope.Name).Distinct()
            .Any(name => name == Stm32Package || (Libraries.ForBoard.TryGetValue(name, out BoardAssembly? library) && UsesStm32(library.Image!)));
    }

    // A package whose declarations are empty has no stand-in.
    private static List<IAssemblySymbol> StandInsAndLibraries()
    {
        var all = CSharpCompilation.Create(null, references: Known.Select(assembly => assembly.Reference));
        return [.. all.SourceModule.ReferencedAssemblySymbols.Where(assembly => assembly.GlobalNamespace.GetNamespaceMembers().Any())];
    }

    private (BoardAssembly ForBoard, byte[] ForPc)? Compile(ProgramProject project, OutputKind kind)
    {
        if (_compiled.TryGetValue(project.Name, out (BoardAssembly, byte[])? done))
        {
            return done;
        }

        (BoardAssembly ForBoard, byte[] ForPc)?[] own = [.. project.Projects.Select(library => Compile(library, OutputKind.DynamicallyLinkedLibrary))];
        BoardAssembly? forBoard = log.ErrorCount > 0 ? null : ForBoard(project, kind, own.Select(library => library!.Value.ForBoard));
        byte[]? forPc = forBoard is null ? null : PcCompiler.Compile(forBoard.Compilation!, _compiled.Values.Select(library => library!.Value.ForPc), log);
        return _compiled[project.Name] = forPc is null ? null : (forBoard!, forPc);
    }

    private BoardAssembly? ForBoard(ProgramProject project, OutputKind kind, IEnumerable<BoardAssembly> ownLibraries)
    {
        // DEBUG, so that Debug.WriteLine shows as it does in the editor's default configuration.
        CSharpParseOptions language = BoardCompiler.Language.WithPreprocessorSymbols(BoardCompiler.Language.PreprocessorSymbolNames.Append("DEBUG").Concat(project.Symbols));
        if (project.LanguageVersion != "" && LanguageVersionFacts.TryParse(project.LanguageVersion, out LanguageVersion version))
        {
            language = language.WithLanguageVersion(version);
        }

        SyntaxTree[] sources = [.. project.Sources.Select(path => CSharpSyntaxTree.ParseText(SourceFile.Read(path, project.CodePage, log), language, ProgramFiles.Shown(path), Encoding.UTF8))];
        if (log.ErrorCount > 0)
        {
            return null;
        }

        IEnumerable<BoardAssembly> references = Known.Where(known => known.Name == "mscorlib" || project.References?.Contains(known.Name, StringComparer.OrdinalIgnoreCase) != false);
        BoardAssembly assembly = BoardCompiler.Compile(project.Name, sources, references.Concat(ownLibraries), kind, project.MainType);
        if (assembly.Image is null)
        {
            new MissingPackages(project, assembly.Compilation!, StandInsAndLibraries())
                .Report([.. assembly.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)], log);
            return null;
        }

        assembly.Diagnostics.ToList().ForEach(warning => log.Add(warning));
        Scan.All(assembly).ToList().ForEach(log.Add);
        return log.ErrorCount > 0 ? null : assembly;
    }
}
