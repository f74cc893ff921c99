using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace LcdFirmware.BoardCheck;

/// <summary>Finds what the compiler accepts and a board rejects or gets wrong.</summary>
internal static class Scan
{
    /// <summary>Code that did not compile has no findings.</summary>
    public static IReadOnlyList<Finding> All(BoardAssembly assembly)
    {
        if (assembly is not { Image: not null, Compilation: { } compilation })
        {
            return [];
        }

        var operations = compilation.SyntaxTrees.SelectMany(tree => Operations(compilation, tree)).ToList();
        return [.. IlScan.Find(assembly), .. TrapScan.Find(compilation, operations), .. OnTargetTestScan.Find(compilation, operations)];
    }

    private static IEnumerable<IOperation> Operations(CSharpCompilation compilation, SyntaxTree tree)
    {
        var model = compilation.GetSemanticModel(tree);
        var roots = new List<IOperation>();
        var pending = new Stack<SyntaxNode>([tree.GetRoot()]);
        while (pending.TryPop(out var node))
        {
            if (model.GetOperation(node) is { } root)
            {
                roots.Add(root);
                continue;
            }

            foreach (var child in node.ChildNodes())
            {
                pending.Push(child);
            }
        }

        return roots.SelectMany(Microsoft.CodeAnalysis.Operations.OperationExtensions.DescendantsAndSelf);
    }
}
