using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;

namespace LcdFirmware.BoardCheck;

/// <summary>Finds on-target tests that the real launcher would not run, or whose result the real test adapter would lose.</summary>
internal static class OnTargetTestScan
{
    private const string Framework = "nanoFramework.TestFramework";

    // The adapter searches the debug output for these.
    private static readonly string[] Markers = ["Done.", "Test passed", "Test failed", "Test skipped"];

    public static IEnumerable<Finding> Find(CSharpCompilation compilation, IEnumerable<IOperation> operations)
    {
        var declarations =
            from type in compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
            from method in type.GetMembers().OfType<IMethodSymbol>()
            where method.GetAttributes().Any(IsFrameworks)
            from problem in InDeclaration(method)
            select Finding.At(method.Locations[0], $"{method.Name}: {problem}");
        var calls =
            from call in operations.OfType<IInvocationOperation>()
            where call.TargetMethod.ContainingNamespace.ToDisplayString() == Framework
            from problem in InCall(call)
            select Finding.At(call.Syntax.GetLocation(), problem);
        return declarations.Concat(calls).Concat(UnloadableTypes(compilation));
    }

    // The adapter finds the tests by loading the assembly into .NET, which cannot match such a signature.
    private static IEnumerable<Finding> UnloadableTypes(CSharpCompilation compilation)
    {
        var types = compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>().ToList();
        return
            from type in types.Exists(type => Has(type, "TestClassAttribute")) ? types : []
            where type.GetMembers().OfType<IMethodSymbol>().Where(method => method.IsOverride)
                .Concat(type.Interfaces.SelectMany(contract => contract.GetMembers().OfType<IMethodSymbol>()))
                .Any(method => method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Any(used => used.Name is "SpanByte" or "SpanChar"))
            select Finding.At(type.Locations[0], $"{type.Name} overrides or implements a method with a SpanByte or SpanChar, so the test adapter cannot load it and finds no test; move it to a library");
    }

    private static bool IsFrameworks(AttributeData attribute) => attribute.AttributeClass?.ContainingNamespace.ToDisplayString() == Framework;

    private static bool Has(ISymbol? symbol, string attribute) => symbol?.GetAttributes().Any(data => data.AttributeClass?.Name == attribute) == true;

    private static IEnumerable<string> InDeclaration(IMethodSymbol method)
    {
        if (!Has(method.ContainingType, "TestClassAttribute") || method.DeclaredAccessibility != Accessibility.Public)
        {
            yield return "the launcher runs only the public methods of a [TestClass]";
        }

        if (!method.IsStatic)
        {
            yield return "the launcher makes no instance, so make it static";
        }

        if (method.ContainingType.GetMembers(method.Name).Length > 1)
        {
            yield return "results are matched by name, so a test cannot be overloaded";
        }

        if (!method.GetAttributes().All(IsFrameworks))
        {
            yield return "another attribute shifts the numbers that results are matched by";
        }

        var rows = method.GetAttributes().Where(attribute => attribute.AttributeClass?.Name == "DataRowAttribute").ToList();
        if (rows.Count == 0 && !method.Parameters.IsEmpty)
        {
            yield return "its parameters need a [DataRow]";
        }

        foreach (var values in rows.Select(row => row.ConstructorArguments[0]))
        {
            if (values.IsNull || values.Values.IsEmpty || values.Values.Any(value => value.Kind != TypedConstantKind.Primitive || value.Value is null or char))
            {
                yield return "a DataRow carries only numbers, bool and strings, with no enum, char, null or array";
            }
            else if (!values.Values.Select(value => value.Type).SequenceEqual(method.Parameters.Select(parameter => parameter.Type), SymbolEqualityComparer.Default))
            {
                yield return "the board converts no DataRow value, so each needs exactly its parameter's type";
            }
        }
    }

    private static IEnumerable<string> InCall(IInvocationOperation call)
    {
        var literals = call.Arguments
            .Where(argument => argument is { ArgumentKind: ArgumentKind.Explicit, Parameter.Name: "message" })
            .SelectMany(argument => Pieces(argument.Value));
        var message = string.Concat(literals);

        if (call.TargetMethod.ContainingType.Name != "OutputHelper" && message.Contains(','))
        {
            yield return "the adapter splits a result at commas, so a message with one loses the result";
        }

        if (Markers.FirstOrDefault(marker => message.Contains(marker, StringComparison.Ordinal)) is { } found)
        {
            yield return $"the adapter takes \"{found}\" in the output for the launcher's own words";
        }

        if (call.TargetMethod.Name == "SkipTest" && Has(call.SemanticModel!.GetEnclosingSymbol(call.Syntax.SpanStart), "SetupAttribute"))
        {
            yield return "a skip in [Setup] leaves the class's tests without a result; skip in each test";
        }
    }

    /// <summary>The text that is sure to be part of a string.</summary>
    private static IEnumerable<string> Pieces(IOperation value) => value switch
    {
        { ConstantValue.Value: string text } => [text],
        IBinaryOperation or IInterpolatedStringOperation or IInterpolatedStringTextOperation => value.ChildOperations.SelectMany(Pieces),
        _ => [],
    };
}
