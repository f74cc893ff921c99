using System.Globalization;
using System.Text;
using LcdFirmware.BoardCheck;
using LcdFirmware.StandIns;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>Compiles for the PC what has compiled for the board, with the stand-ins in place of the board's own types.</summary>
internal static class PcCompiler
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.Latest);

    // With the facades through which the libraries name .NET's types.
    private static readonly string[] Framework =
    [
        "System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Collections.NonGeneric", "System.ComponentModel", "System.Console", "System.Memory",
        "System.Runtime.InteropServices", "System.Text.Encoding.Extensions", "System.Threading", "System.Threading.Thread",
    ];

    private static readonly Lazy<MetadataReference[]> References = new(() =>
    [
        .. Framework.Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name + ".dll"))
            .Concat(Libraries.Names.Append("LcdFirmware.StandIns").Append("LcdFirmware.Simulator").Select(Libraries.PathOf))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ]);

    // Names in full need no aliases, which could clash with the program's own.
    private static IEnumerable<(string Name, string Text)> Injected => Redirects.InjectedSources().Where(source => source.Name != "Injected/Aliases.cs");

    /// <summary>The assembly with its symbols in it, or null if it has added errors to the log.</summary>
    public static byte[]? Compile(CSharpCompilation forBoard, IEnumerable<byte[]> ownLibraries, BuildLog log)
    {
        CSharpParseOptions language = Language.WithPreprocessorSymbols(forBoard.SyntaxTrees.SelectMany(tree => tree.Options.PreprocessorSymbolNames).Distinct());
        IEnumerable<SyntaxTree> sources = forBoard.SyntaxTrees
            .Select(tree => CSharpSyntaxTree.Create((CSharpSyntaxNode)new TypeNames(forBoard.GetSemanticModel(tree)).Visit(tree.GetRoot()), language, tree.FilePath, Encoding.UTF8))
            .Concat(Injected.Select(source => CSharpSyntaxTree.ParseText(source.Text, language, Path.GetFileNameWithoutExtension(source.Name) + ".stand-in", Encoding.UTF8)));
        var compilation = CSharpCompilation.Create(
            forBoard.AssemblyName, sources, References.Value.Concat(ownLibraries.Select(image => MetadataReference.CreateFromImage(image))), forBoard.Options);

        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(image, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded));
        foreach (Diagnostic error in result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
        {
            log.Error(Finding.PlaceOf(error.Location), $"a board can run this, but lcdsim has no stand-in for it: {error.GetMessage(CultureInfo.InvariantCulture).TrimEnd('.')}");
        }

        return result.Success ? image.ToArray() : null;
    }

    /// <summary>
    /// Writes every type's name in full, as the board's compiler understood it. Every spelling then means the one stand-in, and the
    /// PC's many other types make no short name ambiguous. No line moves.
    /// </summary>
    private sealed class TypeNames(SemanticModel model) : CSharpSyntaxRewriter
    {
        public override SyntaxNode? VisitIdentifierName(IdentifierNameSyntax node) => node.IsVar || node.Parent is NameEqualsSyntax ? node : InFull(node) ?? node;

        public override SyntaxNode? VisitQualifiedName(QualifiedNameSyntax node) => InFull(node) ?? base.VisitQualifiedName(node);

        public override SyntaxNode? VisitAliasQualifiedName(AliasQualifiedNameSyntax node) => InFull(node) ?? node;

        public override SyntaxNode? VisitMemberAccessExpression(MemberAccessExpressionSyntax node) => InFull(node) ?? base.VisitMemberAccessExpression(node);

        public override SyntaxNode? VisitInvocationExpression(InvocationExpressionSyntax node) =>
            node.Expression is IdentifierNameSyntax { Identifier.Text: "nameof" } && model.GetConstantValue(node).Value is string name
                ? InPlaceOf(node, SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(name)))
                : base.VisitInvocationExpression(node);

        private static ExpressionSyntax InPlaceOf(ExpressionSyntax node, ExpressionSyntax replacement)
        {
            IEnumerable<SyntaxTrivia> lineBreaks = node.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia) && node.Span.Contains(trivia.Span));
            return replacement.WithLeadingTrivia(node.GetLeadingTrivia()).WithTrailingTrivia(lineBreaks.Concat(node.GetTrailingTrivia()));
        }

        private ExpressionSyntax? InFull(ExpressionSyntax node)
        {
            if (model.GetSymbolInfo(node).Symbol is not INamedTypeSymbol { IsGenericType: false, IsNativeIntegerType: false } type)
            {
                return null;
            }

            string name = type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat.RemoveMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.UseSpecialTypes));
            if (type.Locations is not [{ IsInSource: true }, ..] && Redirects.Types.TryGetValue(name["global::".Length..], out Type? standIn))
            {
                name = $"global::{standIn.FullName}";
            }

            return InPlaceOf(node, SyntaxFactory.ParseName(name));
        }
    }
}
