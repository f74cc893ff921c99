using System.Globalization;
using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;
using MethodAttributes = Mono.Cecil.MethodAttributes;

namespace LcdFirmware.LcdSim.Programs;

/// <summary>
/// Makes plain methods of a program's static initialisers, which run before Main as on a board. Left to .NET, they would hold a real
/// lock that no simulated thread can wait for, and could not be metered.
/// </summary>
internal static class StaticInitialisers
{
    // Followed by its place in the order.
    private const string Name = "<Initialise>";

    public static void MakePlain(ModuleDefinition module)
    {
        HashSet<MethodDefinition> visited = [];
        List<MethodDefinition> order = [];

        // What an initialiser reads is initialised first. A board may choose another order, which the scan warns of.
        void Visit(MethodDefinition? method)
        {
            if (method is not { HasBody: true } || !visited.Add(method))
            {
                return;
            }

            foreach (Instruction instruction in method.Body.Instructions)
            {
                Visit(instruction.Operand is FieldDefinition { IsStatic: true } field ? Of(field.DeclaringType)
                    : instruction.OpCode.FlowControl == FlowControl.Call ? instruction.Operand as MethodDefinition
                    : null);
            }

            if (method == Of(method.DeclaringType))
            {
                order.Add(method);
            }
        }

        module.GetTypes().Select(Of).ToList().ForEach(Visit);
        foreach ((int place, MethodDefinition method) in order.Index())
        {
            method.Name = Name + place.ToString("D5", CultureInfo.InvariantCulture);
            method.Attributes = MethodAttributes.Private | MethodAttributes.Static;
            method.DeclaringType.Fields.ToList().ForEach(field => field.IsInitOnly = false);
        }
    }

    /// <summary>Those methods, in their order.</summary>
    public static IEnumerable<MethodInfo> In(Assembly assembly) =>
        assembly.GetTypes().SelectMany(type => type.GetMethods(BindingFlags.NonPublic | BindingFlags.Static))
            .Where(method => method.Name.StartsWith(Name, StringComparison.Ordinal)).OrderBy(method => method.Name, StringComparer.Ordinal);

    private static MethodDefinition? Of(TypeDefinition type) => type.Methods.FirstOrDefault(method => method is { IsConstructor: true, IsStatic: true });
}
