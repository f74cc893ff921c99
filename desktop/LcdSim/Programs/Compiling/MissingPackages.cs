using LcdFirmware.BoardCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>Tells apart, among the names that did not compile, what a board lacks and what only lcdsim lacks.</summary>
/// <param name="project">The project that did not compile.</param>
/// <param name="compilation">Its compilation for the board.</param>
/// <param name="known">Every package and library that lcdsim has, referenced or not.</param>
internal sealed class MissingPackages(ProgramProject project, Compilation compilation, IReadOnlyList<IAssemblySymbol> known)
{
    private const string Prefix = "nanoFramework.";
    private const string SmallerThanAPc = "If the spelling is right: the board's mscorlib is much smaller than a PC's.";
    private const string WayRound =
        "To try the screens without it, keep the code that uses it in a file of its own, write a file of the same name in another folder that returns made-up values, "
        + "and name that file after the program, as in 'lcdsim run . ../pretend/Sensor.cs'";

    // Packages are named after these namespaces.
    private static readonly string[] PackageNamespaces = [Prefix, "Iot.Device.", "System.Device.", "System.Net", "System.IO.Ports", "UnitsNet", "Windows.Storage"];

    // What packages add to the namespaces of mscorlib.
    private static readonly Dictionary<string, string> PackageOfType = new()
    {
        ["Math"] = "System.Math",
        ["StringBuilder"] = "System.Text",
        ["Encoding"] = "System.Text",
        ["Hashtable"] = "System.Collections",
        ["Queue"] = "System.Collections",
        ["Stack"] = "System.Collections",
        ["Stopwatch"] = "System.Diagnostics.Stopwatch",
        ["CancellationToken"] = "System.Threading",
        ["CancellationTokenSource"] = "System.Threading",
        ["MemoryStream"] = "System.IO.Streams",
    };

    /// <summary>Adds the errors to the log, each explained where the compiler's own words would mislead.</summary>
    public void Report(IReadOnlyList<Diagnostic> errors, BuildLog log)
    {
        var uses = errors.Where(IsUnknownName).Select(error => (error.Location, Package: PackageWithoutStandIn(NameAt(error)))).Where(use => use.Package is not null).ToList();
        foreach ((Location location, string? package) in uses.DistinctBy(use => use.Package))
        {
            log.Error(Finding.PlaceOf(location), $"lcdsim has no stand-in for the package {package}. {WayRound}");
        }

        // In a file that uses such a package, the other unknown names are most likely its types.
        foreach (Diagnostic error in errors.Where(error => !IsUnknownName(error) || !uses.Exists(use => use.Location.SourceTree == error.Location.SourceTree)))
        {
            log.Add(error, Explain(error));
        }
    }

    private static bool IsUnknownName(Diagnostic error) => error.Id is "CS0103" or "CS0234" or "CS0246" && error.Location.IsInSource;

    private static SyntaxNode NodeAt(Diagnostic error) => error.Location.SourceTree!.GetRoot().FindNode(error.Location.SourceSpan, getInnermostNodeForTie: true);

    // The whole dotted name, of which the compiler marks only the first part that it does not know.
    private static string NameAt(Diagnostic error) =>
        string.Concat(NodeAt(error).AncestorsAndSelf().TakeWhile(node => node is NameSyntax or MemberAccessExpressionSyntax).LastOrDefault()?.ToString().Where(c => !char.IsWhiteSpace(c)) ?? "");

    private static bool IsWithin(string name, string outer) => name == outer || name.StartsWith(outer + ".", StringComparison.Ordinal);

    private static string Bare(string assembly) => assembly.StartsWith(Prefix, StringComparison.Ordinal) ? assembly[Prefix.Length..] : assembly;

    private static bool Declares(IAssemblySymbol assembly, string name) =>
        assembly.TypeNames.Contains(name.Split('.')[0])
        || name.Split('.').Aggregate((INamespaceOrTypeSymbol?)assembly.GlobalNamespace, (outer, part) => outer is ITypeSymbol ? outer : outer?.GetMembers(part).OfType<INamespaceOrTypeSymbol>().FirstOrDefault()) is not null;

    private static string? UsingFor(IAssemblySymbol home, string name)
    {
        static IEnumerable<INamespaceSymbol> Within(INamespaceSymbol outer) => outer.GetNamespaceMembers().SelectMany(Within).Prepend(outer);
        return Within(home.GlobalNamespace).FirstOrDefault(space => space.GetTypeMembers(name.Split('.')[0]).Any(type => type.DeclaredAccessibility == Accessibility.Public)) is { } found
            ? $"Add 'using {found};'."
            : null;
    }

    private IEnumerable<string> ReferencesWithoutStandIn => (project.References ?? []).Where(reference => known.All(assembly => assembly.Name != reference));

    private string? PackageWithoutStandIn(string name)
    {
        if (known.Any(assembly => Declares(assembly, name)))
        {
            return null;
        }

        string? package = name.Split('.').Select(part => PackageOfType.GetValueOrDefault(part)).FirstOrDefault(found => found is not null)
            ?? ReferencesWithoutStandIn.Where(reference => IsWithin(name, reference) || IsWithin(name, Bare(reference))).MaxBy(reference => reference.Length)
            ?? (PackageNamespaces.Any(start => name.StartsWith(start, StringComparison.Ordinal)) && !known.Any(assembly => IsWithin(name, assembly.Name)) ? name : null);
        return package is null ? null
            : PackageOfType.ContainsValue(package) || PackageNamespaces.Any(start => package.StartsWith(start, StringComparison.Ordinal)) ? Prefix + Bare(package)
            : package;
    }

    private string? Explain(Diagnostic error)
    {
        if (IsUnknownName(error))
        {
            string name = NameAt(error);
            return known.FirstOrDefault(assembly => Declares(assembly, name)) is { } home
                ? compilation.ReferencedAssemblyNames.Any(reference => reference.Name == home.Name) ? UsingFor(home, name) : $"It is in {home.Name}, which the project does not reference."
                : IsWithin(name, "System") || NodeAt(error) is GenericNameSyntax ? SmallerThanAPc
                : ReferencesWithoutStandIn.Where(reference => !NanoPackage.All.Any(package => package.Assembly == reference)).ToList() is [_, ..] others
                    ? $"If it is from {string.Join(" or ", others)}: lcdsim has no stand-in for that. {WayRound}."
                    : null;
        }

        if (error.Id is not ("CS0117" or "CS1061" or "CS1501" or "CS1729") || !error.Location.IsInSource)
        {
            return null;
        }

        SyntaxNode? owner = NodeAt(error) is var node && node.Parent is MemberAccessExpressionSyntax access ? access.Expression : node;
        return (compilation.GetSemanticModel(owner.SyntaxTree).GetSymbolInfo(owner).Symbol as ITypeSymbol ?? compilation.GetSemanticModel(owner.SyntaxTree).GetTypeInfo(owner).Type)?.ContainingAssembly?.Name switch
        {
            "mscorlib" => SmallerThanAPc,
            var assembly when NanoPackage.All.FirstOrDefault(package => package.Assembly == assembly) is { } package =>
                $"If the package {package.Id} has it, lcdsim's stand-in does not. {WayRound}.",
            _ => null,
        };
    }
}
