using System.Collections.Concurrent;
using System.Text;
using LcdFirmware.Build.Tests.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdFirmware.Build.Tests.Compiler;

/// <summary>Compiles the checkout's projects, and the tests' snippets, for the board.</summary>
internal static class CheckoutCompiler
{
    private static readonly ConcurrentDictionary<NanoProject, Lazy<BoardAssembly>> Compiled = new();

    /// <summary>Compiles a project of the checkout from its own sources and references and nothing else.</summary>
    public static BoardAssembly Compile(NanoProject project) => Compiled.GetOrAdd(project, new Lazy<BoardAssembly>(() =>
    {
        var tree = SourceTree.Checkout;
        var language = BoardCompiler.Language.WithDocumentationMode(project["DocumentationFile"].Length > 0 ? DocumentationMode.Diagnose : DocumentationMode.None);
        var sources = project.Sources.Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), language, tree.Relative(path), Encoding.UTF8));
        var packages = project.References.Select(reference => BoardCompiler.Packages.GetValueOrDefault(reference.Name)).OfType<BoardAssembly>();
        var kind = project.IsExecutable ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        return BoardCompiler.Compile(project.AssemblyName, sources, packages.Concat(tree.ReferencesOf(project).Select(Compile)), kind);
    })).Value;

    /// <summary>Compiles one source file against the named packages, or against all of them.</summary>
    public static BoardAssembly Compile(string source, params string[] packages) => BoardCompiler.Compile(
        "Snippet",
        [CSharpSyntaxTree.ParseText(source, BoardCompiler.Language, "Snippet.cs", Encoding.UTF8)],
        packages.Length == 0 ? BoardCompiler.Packages.Values : packages.Select(name => BoardCompiler.Packages[name]));
}
